\\ For a curve c: an element of its ring F = Q[t]/(m), a list of them, and its f over F.
element(c, list) = my(m = mapget(c, "number_field")); require(#list == #m - 1, "an element does not have deg m coefficients"); Mod(Polrev(list, 't), Polrev(m, 't));
elements(c, lists) = [element(c, list) | list <- lists];
embedded(c) = my(r); if(mapisdefined(c, "model_w", &r), r = element(c, r)); Polrev([real(z) + imag(z) * r | z <- mapget(mapget(c, "model"), "f")]);

\\ Whether z is a root of the polynomial of the order of discriminant D.
is_w(z, D) = z^2 - (D % 2) * z + (D % 2 - D)/4 == 0;

\\ The value at z of the binary form with the coefficients P, and its gradient there.
form_at(P, z) = my(s = 0, power = 1); foreach(Vecrev(P), coefficient, s = s * z[1] + coefficient * power; power *= z[2]); s;
gradient_at(P, z) = my(n = #P - 1); [form_at(vector(n, j, j * P[j + 1]), z), form_at(vector(n, j, (n + 1 - j) * P[j]), z)];

\\ Whether two binary forms have no common zero over the field Q[t]/(p), at infinity or elsewhere.
coprime_at(p, U, V) = [U, V] = [Mod(lift(U), p), Mod(lift(V), p)]; (U[#U] || V[#V]) && poldegree(gcd(Polrev(U), Polrev(V)), 'x) == 0;

\\ For each vector v, the curve y^2 = f(x) has the map X = U/V, Y = y (U'V - UV') / (l V^2) to Y^2 = X^3 + AX + B.
\\ If all this holds, its Jacobian is the stated surface. The first two calls are the rules surface and model.
verify_maps(c) =
{
  my([W, E] = structure(c), model = mapget(c, "model"), field = mapget(model, "field"), m = mapget(c, "number_field"), phi = mapget(c, "maps"));
  verify_field(model); verify_invariants(c);
  require(#m > 1 && m[#m] == 1, "ring: m is not monic of positive degree");
  my(wF = element(c, mapget(c, "w")), f = embedded(c), [A, B] = elements(c, mapget(c, "elliptic_curve")), disc = 4*A^3 + 27*B^2);
  require(is_w(wF, w.disc), "roots: w is not that of the order");
  require(if(field == 1, !mapisdefined(c, "model_w"), is_w(element(c, mapget(c, "model_w")), field)), "roots: model_w is not that of the model's field");
  require(form_at(Vecrev(polclass(w.disc)), [6912*A^3, disc]) == 0, "curve: j is not a root of the class polynomial");
  my(v = [mapget(p, "vector")~ | p <- phi], l = [elements(c, mapget(p, "differential")) | p <- phi], z = [[-k[1], k[2]] | k <- l]);
  my(degrees = [k~ * E * W * k | k <- v], places = [p | p <- factor(Polrev(m, 't))[, 1]~, lift(disc) % p != 0]);
  require(#v && mathnf(matconcat([matconcat(v), W * matconcat(v)])) == matid(4), "generate: the vectors do not generate the lattice");
  require(degrees[1] > 0 && degrees == vecsort(degrees), "length: the degrees Q(v) are not positive and in order");
  for(i = 1, #phi,
    my(Us = elements(c, mapget(phi[i], "numerator")), Vs = elements(c, mapget(phi[i], "denominator")), U = Polrev(Us), V = Polrev(Vs));
    require(#Us == degrees[i] + 1 && #Vs == degrees[i] + 1, "length: U and V do not have Q(v) + 1 coefficients");
    require(f * (U'*V - U*V')^2 == Polrev(l[i])^2 * V * (U^3 + V^2 * (A*U + B*V)), "identity: the map does not lead to the elliptic curve");
    places = [p | p <- places, coprime_at(p, Us, Vs)];
    require(#places, "degree: at each place of F the elliptic curve is singular, or some U and V have a common zero");
    foreach([Us, Vs], P,
      my(value = form_at(P, z[i]), gradient = gradient_at(P, z[i]));
      for(k = 1, #phi,
        require(gradient * z[k]~ == (v[i]~ * E * W * v[k] - wF * (v[i]~ * E * v[k])) * value, "pairing: the maps do not pair as their vectors do"))));
}

\\ Adds f over F, the elliptic curve E, and the morphisms: each is a function from (x, y) to [X, Y].
morphism(U, V, l) = (x, y) -> my(at = P -> subst(P, 'x, x)); [at(U) / at(V), y * (at(U'*V - U*V') / at(l*V^2))];
with_objects(c) =
{
  mapput(c, "morphisms", [call(morphism, [Polrev(elements(c, mapget(p, key))) | key <- ["numerator", "denominator", "differential"]]) | p <- mapget(c, "maps")]);
  mapput(c, "f", embedded(c));
  mapput(c, "E", ellinit(elements(c, mapget(c, "elliptic_curve"))));
  c;
}
