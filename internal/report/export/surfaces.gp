\\ The matrix W by which w acts on Z^4, and the alternating form E.
structure(c) =
{
  my([alpha, beta, gam] = mapget(c, "T"), p = mapget(c, "polarization"), [u, v] = mapget(p, "b"), t = trace(w));
  my(a = mapget(p, "a"), d = mapget(p, "d"), J = [0, 1; -1, 0], V = [(t - beta)/2, -gam; alpha, (t + beta)/2]);
  my(B = matconcat([[-v, u]; [-v, u] * (t - V)]));
  require(alpha > 0 && beta^2 - 4*alpha*gam == w.disc, "T is not a positive form of the discriminant");
  require(a > 0 && a*d - (alpha*u^2 + beta*u*v + gam*v^2) == 1, "the polarization is not positive and principal");
  [matconcat([[0, -norm(w); 1, t], 0; 0, V]), matconcat([a*J, B; -B~, d*J])];
}

verify_group(c, W, E) =
{
  my(G = E*W + (E*W)~, U = qflllgram(G), order = mapget(c, "automorphism_order"), group);
  require(order == qfauto([U~ * G * U, U~ * E * U])[1], "the order of the group is not the one that qfauto finds");
  if(mapisdefined(c, "automorphisms", &group),
    foreach(group, P, require(W*P == P*W && P~ * E * P == E, "a listed matrix is not an automorphism"));
    require(#Set(group) == #group && #group == order, "the automorphisms are not the group that qfauto finds"));
}

verify_conjugate(j, W, E) =
{
  my(P = mapget(j, "P"), i = mapget(j, "ideal"), [W1, E1] = structure(classes[mapget(j, "to")]));
  if(i === "complex", return(require((trace(w) - W) * P == P * W1 && P~ * E * P == -E1, "P does not lead to the complex conjugate")));
  my(n = mapget(ideals[i], "norm"), r = mapget(ideals[i], "r"));
  require(n > 0 && norm(r + w) % n == 0 && gcd([n, trace(r + w), norm(r + w)/n]) == 1, "the ideal is not invertible");
  require(W*P == P*W1 && P~ * E * P == n * E1 && (trace(w) + r - W) * P % n == 0, "P does not lead to the conjugate by the ideal");
}

orbit_size(c) =
{
  my(orbit = [mapget(c, "id")], size = 0);
  while(#orbit > size,
    size = #orbit;
    foreach(orbit, k, orbit = setunion(orbit, Set([mapget(j, "to") | j <- mapget(classes[k], "conjugates")]))));
  size;
}

\\ A binary form is a pair: a polynomial in x and y, and its degree.
transvectant(f, g, k) =
{
  my(partial = (h, i) -> derivn(derivn(h, k - i, 'x), i, 'y), m = f[2], n = g[2]);
  [sum(i = 0, k, (-1)^i * binomial(k, i) * partial(f[1], i) * partial(g[1], k - i)) * (m - k)! * (n - k)! / (m! * n!), m + n - 2*k];
}

verify_curve(curve) =
{
  my(model, obstruction, pairing = (f, g) -> simplify(transvectant(f, g, f[2])[1]));
  if(!mapisdefined(curve, "model", &model), return);
  my(coefficients = mapget(model, "f"), f = [sum(k = 1, #coefficients, coefficients[k] * 'x^(k - 1) * 'y^(7 - k)), 6]);
  my(i = transvectant(f, f, 4), Y = vector(3));
  for(k = 1, 3, Y[k] = if(k == 1, transvectant(f, i, 4), transvectant(i, Y[k - 1], 2)));
  \\ Clebsch's invariants and Mestre's conic, scaled to A = 1 so that they are rational.
  my(A = pairing(f, f), B = pairing(i, i) / A^2, C = pairing(i, transvectant(i, i, 2)) / A^3);
  my(conic = matrix(3, 3, r, s, pairing(Y[r], Y[s]) / A^(r + s + 1)));
  my(J2 = -15, J4 = (4*J2^2 + 720 - 6750*B) / 96, J6 = (8*J2^3 - 160*J2*J4 - 8640 + 108000*B - 202500*C) / 576);
  my(J10 = (-62208 + 972000*B + 1620000*C - 3037500*B^2 - 6075000*B*C - 4556250*conic[1, 3]) / 4096);
  require(J10 && [J2^5, J2^3*J4, J2^2*J6] / J10 == mapget(curve, "invariants"), "the equation does not have the stated invariants");
  require(mapisdefined(curve, "obstruction", &obstruction) == (mapget(model, "field") != 1), "an obstruction must come exactly with an equation over a larger field");
  if(mapget(model, "field") == 1, return);
  my(place = mapget(obstruction, "place"), q = qfgaussred(real(conic)));
  require(place === "real" || isprime(place), "the place is neither real nor a prime");
  require(hilbert(-q[1,1] * q[3,3], -q[2,2] * q[3,3], if(place === "real", 0, place)) == -1, "the conic has a point at the stated place");
}

verify_surface(c) =
{
  my([W, E] = structure(c), conjugates = mapget(c, "conjugates"), curve);
  verify_group(c, W, E);
  require(Set([mapget(j, "ideal") | j <- conjugates]) == Set(concat([1 .. #ideals], ["complex"])), "there is not one conjugate for each ideal, and a complex one");
  foreach(conjugates, j, verify_conjugate(j, W, E));
  require(mapget(mapget(c, "field_of_moduli"), "degree") == orbit_size(c), "the degree is not the size of the orbit");
  if(mapisdefined(c, "curve", &curve), verify_curve(curve));
}
