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

\\ A binary form is a pair: a polynomial in x and y, and its degree.
transvectant(f, g, k) =
{
  my(partial = (h, i) -> derivn(derivn(h, k - i, 'x), i, 'y), m = f[2], n = g[2]);
  [sum(i = 0, k, (-1)^i * binomial(k, i) * partial(f[1], i) * partial(g[1], k - i)) * (m - k)! * (n - k)! / (m! * n!), m + n - 2*k];
}

\\ Requires the model to have genus 2 and the stated invariants, the first not 0. Returns Mestre's conic.
verify_invariants(curve) =
{
  my(coefficients = mapget(mapget(curve, "model"), "f"), pairing = (f, g) -> simplify(transvectant(f, g, f[2])[1]));
  require(#coefficients == 6 || #coefficients == 7, "the equation does not have six or seven coefficients");
  my(f = [sum(k = 1, #coefficients, coefficients[k] * 'x^(k - 1) * 'y^(7 - k)), 6], i = transvectant(f, f, 4), Y = vector(3));
  for(k = 1, 3, Y[k] = if(k == 1, transvectant(f, i, 4), transvectant(i, Y[k - 1], 2)));
  \\ Clebsch's invariants and the conic, scaled to A = 1 so that they are rational.
  my(A = pairing(f, f));
  require(A, "the first invariant of the equation is 0");
  my(B = pairing(i, i) / A^2, C = pairing(i, transvectant(i, i, 2)) / A^3, conic = matrix(3, 3, r, s, pairing(Y[r], Y[s]) / A^(r + s + 1)));
  my(J2 = -15, J4 = (4*J2^2 + 720 - 6750*B) / 96, J6 = (8*J2^3 - 160*J2*J4 - 8640 + 108000*B - 202500*C) / 576);
  my(J10 = (-62208 + 972000*B + 1620000*C - 3037500*B^2 - 6075000*B*C - 4556250*conic[1, 3]) / 4096);
  require(J10 && [J2^5, J2^3*J4, J2^2*J6] / J10 == mapget(curve, "invariants"), "the equation does not have the stated invariants");
  conic;
}

verify_field(model) = require(mapget(model, "field") != 1 || [c | c <- mapget(model, "f"), type(c) != "t_INT"] == [], "the field is 1, but a coefficient has a w");
