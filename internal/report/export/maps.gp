\\ A list of coefficients as an element of F = Q[t]/(m), and the equation f over F.
in_field(c, list) = Mod(Polrev(list, 't), Polrev(mapget(c, "number_field"), 't));
over_field(c, key, phi) = [in_field(c, list) | list <- mapget(phi, key)];
embedded_model(c) = my(root); Polrev([real(z) + if(mapisdefined(c, "model_w", &root), imag(z) * in_field(c, root)) | z <- mapget(mapget(c, "model"), "f")]);

\\ The value at z of the binary form with the coefficients P, and its gradient there.
form_at(P, z) = my(s = 0, power = 1); forstep(j = #P, 1, -1, s = s*z[1] + P[j]*power; power *= z[2]); s;
gradient_at(P, z) = my(n = #P - 1); [form_at(vector(n, j, j * P[j + 1]), z), form_at(vector(n, j, (n + 1 - j) * P[j]), z)];

\\ Whether two binary forms have no common zero in the field Q[t]/(p), at infinity or elsewhere.
coprime_at(p, U, V) = [U, V] = [Mod(lift(U), p), Mod(lift(V), p)]; (U[#U] || V[#V]) && poldegree(gcd(Polrev(U), Polrev(V)), 'x) == 0;

\\ The curve y^2 = f(x) has a map X = U/V, Y = y (U'V - UV') / (l V^2) to Y^2 = X^3 + AX + B for each vector v.
\\ If these rules hold, its Jacobian is the stated surface. Each message starts with the name of its rule.
verify_maps(c) =
{
  my([W, E] = structure(c), model = mapget(c, "model"), field = mapget(model, "field"), m = mapget(c, "number_field"), phi = mapget(c, "maps"));
  verify_field(model); verify_invariants(c);
  require(#m > 1 && m[#m] == 1, "roots: m is not monic of positive degree");
  my(wF = in_field(c, mapget(c, "w")), is_root = (z, D) -> z^2 - (D % 2)*z + (D % 2 - D)/4 == 0);
  require(is_root(wF, w.disc), "roots: w is not a root of the polynomial of the order");
  require(if(field == 1, !mapisdefined(c, "model_w"), is_root(in_field(c, mapget(c, "model_w")), field)), "roots: model_w does not belong to the field of the model");
  my(f = embedded_model(c), [A, B] = over_field(c, "elliptic_curve", c), disc = 4*A^3 + 27*B^2);
  require(form_at(Vecrev(polclass(w.disc)), [6912*A^3, disc]) == 0, "curve: j is not a root of the class polynomial");
  my(v = [mapget(p, "vector")~ | p <- phi], l = [over_field(c, "differential", p) | p <- phi]);
  my(U = [over_field(c, "numerator", p) | p <- phi], V = [over_field(c, "denominator", p) | p <- phi]);
  my(places = [p | p <- factor(Polrev(m, 't))[, 1]~, lift(disc) % p != 0], zeros = [[-z[1], z[2]] | z <- l]);
  for(i = 1, #phi,
    my(n = v[i]~ * E * W * v[i], u = Polrev(U[i]), d = Polrev(V[i]));
    require(n > 0 && #U[i] == n + 1 && #V[i] == n + 1, "degree: U and V do not have Q(v) + 1 coefficients, for a v that is not 0");
    require(f * (u'*d - u*d')^2 == Polrev(l[i])^2 * d * (u^3 + d^2 * (A*u + B*d)), "identity: the map does not lead to the elliptic curve");
    places = [p | p <- places, coprime_at(p, U[i], V[i])];
    require(#places, "degree: at each place the elliptic curve is singular, or some U and V have a common zero");
    foreach([U[i], V[i]], P,
      my(value = form_at(P, zeros[i]), gradient = gradient_at(P, zeros[i]));
      for(k = 1, #phi,
        require(gradient * zeros[k]~ == (v[i]~ * E * W * v[k] - wF * (v[i]~ * E * v[k])) * value, "pairing: the maps do not pair as their vectors do"))));
  require(#phi && mathnf(matconcat([matconcat(v), W * matconcat(v)])) == matid(4), "generate: the vectors do not generate the lattice");
}

\\ Adds f over F, the elliptic curve E, and the morphisms: each is a function from (x, y) to [X, Y].
morphism(U, V, l) = (x, y) -> my(at = P -> subst(P, 'x, x)); [at(U) / at(V), y * (at(U'*V - U*V') / at(l*V^2))];
with_objects(c) =
{
  mapput(c, "morphisms", [call(morphism, [Polrev(over_field(c, key, p)) | key <- ["numerator", "denominator", "differential"]]) | p <- mapget(c, "maps")]);
  mapput(c, "f", embedded_model(c));
  mapput(c, "E", ellinit(over_field(c, "elliptic_curve", c)));
  c;
}
