\\ Igusa's invariants from their definitions as sums over the roots, and Mestre's conic
\\ from transvectants. Neither uses a formula of the Go code.
default(realprecision, 400);

\\ The Cardona-Quer invariants of y^2 = f(x), over Q or a quadratic field.
cardonaquer(f) =
{
  my(r, I2 = 0, I4 = 0, I6 = 0, I10, J2, J4, J6, k = 0);
  while (poldegree(f) < 6, k++; f = x^6 * subst(f, x, k + 1/x));
  r = polroots(f * 1.);
  my(d = matrix(6, 6, i, j, (r[i] - r[j])^2));
  forperm(6, s,
    if (s[1] != 1, break);
    my(triangles = d[s[1],s[2]] * d[s[2],s[3]] * d[s[3],s[1]] * d[s[4],s[5]] * d[s[5],s[6]] * d[s[6],s[4]]);
    I2 += d[s[1],s[2]] * d[s[3],s[4]] * d[s[5],s[6]] / 8;
    I4 += triangles / 12;
    I6 += triangles * d[s[1],s[4]] * d[s[2],s[5]] * d[s[3],s[6]] / 2);
  I10 = prod(i = 1, 6, prod(j = i + 1, 6, d[i,j]));
  J2 = I2 / 8; J4 = (4*J2^2 - I4) / 96; J6 = (8*J2^3 - 160*J2*J4 - I6) / 576;
  [J2^5, J2^3*J4, J2^2*J6] * 4096 / I10;
}

partial(f, i, j) = for (n = 1, i, f = deriv(f, x)); for (n = 1, j, f = deriv(f, y)); f;
transvectant(f, g, k) = sum(j = 0, k, (-1)^j * binomial(k, j) * partial(f, k - j, j) * partial(g, j, k - j));

\\ The matrix of the conic of a sextic over Q or a quadratic field, on a basis of three covariants
\\ that A scales to weight 0. So it is rational, once A is scaled out of it too.
mestre(f) =
{
  my(F = y^6 * subst(f, x, x/y), A = transvectant(F, F, 6), i = transvectant(F, F, 4) / A, Y = vector(3));
  Y[1] = transvectant(F, i, 4); Y[2] = transvectant(i, Y[1], 2); Y[3] = transvectant(i, Y[2], 2);
  matrix(3, 3, a, b, simplify(transvectant(Y[a], Y[b], 2) / A));
}

\\ The places at which a conic has no point, with -1 for the real one.
obstructions(M) =
{
  M /= content(M);
  my(D = qfgaussred(M), a = -D[1,1] * D[2,2], b = -D[1,1] * D[3,3]);
  my(places = concat([-1, 2], [p | p <- factor(abs(matdet(M)), 5000)[,1]~, p > 2 && p < 5000]));
  [p | p <- places, hilbert(a, b, max(p, 0)) < 0];
}

\\ Prints a line for each thing that is wrong. The place is 0 if there is no obstruction.
judge(name, g, automorphisms, field, place, coefficients) =
{
  my(w = if (field == 1, 0, quadgen(field)), f = Polrev([c[1] + c[2]*w | c <- coefficients]));
  my(found = cardonaquer(f));
  for (i = 1, 3, if (abs(found[i] - g[i]) > 1e-300 * (1 + abs(g[i])), print(name, ": g", i, " is wrong")));
  if (#[p | p <- factor(norm(poldisc(f)), 1500)[,1]~, p > 1500], print(name, ": a large prime is bad"));
  my(places = if (automorphisms == 2, obstructions(mestre(f)), []));
  if (place != if (#places, places[1], 0), print(name, ": the obstructions are ", places));
  my(fields = [d | d <- [-3, -4, -7, -8, -11, -19], ![p | p <- places, p > 0 && kronecker(d, p) == 1]]);
  if (field != if (#places, fields[1], 1), print(name, ": the fields are ", fields));
  judged++;
}
judged = 0;
