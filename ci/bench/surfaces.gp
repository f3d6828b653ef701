\\ The classification of the surfaces in PARI/GP, written from the mathematics and not
\\ from the Go code. For each candidate order it finds every reduced surface, the order
\\ of its automorphism group, its conjugates and its field of moduli, and the invariants
\\ of the curves. It proves nothing, writes no files and finds no equations. It prints
\\
\\   D T a d b decomposable |Aut| degree invariants
\\
\\ for each class, and then the totals. Run it from the root, for the candidates or for any orders:
\\
\\   gp -q -f ci/bench/surfaces.gp
\\   DISCRIMINANTS='[-12, -15]' gp -q -f ci/bench/surfaces.gp
\\
\\ A surface is a pair of 4 x 4 matrices: the alternating form E, and the action W of w.
\\ The global t is the trace of w.
default(debugmem, 0); default(parisizemax, 2^30);
read("ci/bench/invariants.gp");

J = [0, 1; -1, 0];

\\ The action of w on the lattice of the binary form f: det(v, action(f) v) = f(v).
action(f) = [(t - f[2])/2, -f[3]; f[1], (t + f[2])/2];

value(f, x, y) = f[1]*x^2 + f[2]*x*y + f[3]*y^2;

\\ The proper automorphs of a reduced form, up to sign.
automorphs(f) =
{
  if(f[1] == f[3] && f[2] == 0, [matid(2), J],
     f[1] == f[3] && f[2] == f[1], [matid(2), [0, -1; 1, 1], [1, 1; -1, 0]],
     [matid(2)]);
}

\\ [E, W] for the class [T, a, d, b].
surface(class, D) =
{
  my([T, a, d, b] = class, V = action(T), r = [-b[2], b[1]], B = matconcat([r; r * (t - V)]));
  [matconcat([a*J, B; -B~, d*J]), matconcat(matdiagonal([action([1, t, (t - D)/4]), V]))];
}

\\ [a, vectors]: the shortest v, up to sign, for which v and Wv span a direct summand.
shortest(E, W) =
{
  my(G = E*W + (E*W)~, U = qflllgram(G), a = oo, vectors = [], bound);
  G = U~ * G * U; bound = G[1,1];
  while(!#vectors,
    foreach(Vec(qfminim(G, bound)[3]), x,
      my(n = qfeval(G, x) / 2, v = U * x);
      if(n <= a && content(v * (W*v)~ - (W*v) * v~) == 1,
        if(n < a, a = n; vectors = []);
        vectors = concat(vectors, [v])));
    bound *= 2);
  [a, vectors];
}

\\ [T, C]: the columns of C span a complement of v and Wv, on which W is action(T), T reduced.
complement(E, W, v) =
{
  my(l = mathnf(Mat([v, W*v])~, 1)[2][,4]~, C = matkerint(matconcat([l; l*W])), V = matinverseimage(C, W*C));
  if(V[2,1] < 0, C[,2] = -C[,2]; V[1,2] = -V[1,2]; V[2,1] = -V[2,1]);
  my([T, U] = qfbredsl2(Qfb(V[2,1], V[2,2] - V[1,1], -V[1,2])));
  [Vec(T)[1..3], C * U];
}

\\ [the reduced class [T, a, d, b], the number of bases that give it]. That number is |Aut|.
reduce(E, W) =
{
  my([a, vectors] = shortest(E, W), best = [], count);
  foreach(vectors, v,
    my([T, C] = complement(E, W, v));
    foreach(automorphs(T), U, forstep(sign = -1, 1, 2,
      \\ b is free modulo a, and a nearest point has one of two y, and then one of two x.
      my(r = sign * v~ * E * C * U, low = -r[1] % a - a);
      forstep(y = low, low + a, a,
        my(left = r[2] + a * floor((-T[2]*y / (2*T[1]) - r[2]) / a));
        forstep(x = left, left + a, a,
          my(n = value(T, x, y), s = 2*T[1]*x + T[2]*y, key = [n, s < 0, abs(s), y < 0], order = if(#best, lex(key, best[1]), -1));
          if(order < 0, best = [key, [T, a, (n + 1) / a, [x, y]]]; count = 0);
          if(order <= 0, count += 2))))));
  [best[2], count];
}

\\ The matrices p over Z/a with det p = -1 and p F = G p, up to sign.
gluings(F, G, a) =
{
  my(units = [[1, 0; 0, 0], [0, 0; 1, 0], [0, 1; 0, 0], [0, 0; 0, 1]], list = List());
  my(H = matsolvemod(Mat([concat(Vec(p*F - G*p)) | p <- units]), a, 0, 1)[2]);
  H = mathnfmodid(H, a);
  forvec(k = vector(4, i, [0, a / H[i,i] - 1]),
    my(p = H * k~ % a);
    if((p[1]*p[4] - p[2]*p[3] + 1) % a == 0 && lex(p, -p % a) <= 0, listput(list, [p[1], p[3]; p[2], p[4]])));
  Vec(list);
}

\\ A map from each class with centre exactly Z[w] to [decomposable, |Aut|]. By Hermite's bound it
\\ is glued from forms f and g with a * min(f) <= sqrt(|D|/2). The products are those with a = 1.
classes(D) =
{
  my(found = Map(), binary = forms(D), bound = sqrtint(-D \ 2));
  for(a = 1, bound, foreach([f | f <- binary, a * f[1] <= bound], f, foreach(binary, g,
    my(F = action(f), G = action(g));
    foreach(gluings(F, G, a), p,
      \\ On the basis (z, pz)/a, (0, z).
      my(W = matconcat([F, matrix(2, 2); (G*p - p*F) / a, G]));
      if(content(W - W[1,1]) == 1,
        my([class, order] = reduce(matconcat([(1 + matdet(p)) / a * J, p~ * J; J * p, a * J]), W));
        if(!mapisdefined(found, class), mapput(found, class, [a == 1, order])))))));
  found;
}

\\ The conjugates of a class: the complex one, and that by the ideal (n, r + w) of each form.
conjugates(class, D, generators) =
{
  my([E, W] = surface(class, D), list = List([reduce(-E, t - W)[1]]));
  foreach(generators, f,
    my([n, m] = Vec(f), P = mathnfmodid((m - t)/2 + W, n));
    listput(list, reduce(P~ * E * P / n, P^-1 * W * P)[1]));
  Vec(list);
}

\\ A map from each class to the size of its Galois orbit.
degrees(list, D) =
{
  my(generators = quadclassunit(D).gen, degree = Map());
  foreach(list, class, if(!mapisdefined(degree, class),
    my(orbit = [class], i = 0);
    while(i++ <= #orbit, orbit = concat(orbit, setminus(Set(conjugates(orbit[i], D, generators)), Set(orbit))));
    foreach(orbit, c, mapput(degree, c, #orbit))));
  degree;
}

invariants(class, D) =
{
  my(T = class[1], w = quadgen(D), basis = [1, w, 0, 0; 0, 0, 1, (w - (t - T[2])/2) / T[1]]);
  triple(period(surface(class, D)[1], basis), D, D / content(T)^2);
}

\\ The fields with h <= 4 end at -1555. An order has h >= phi(conductor)/3, and phi is above 18 past 60.
candidates() =
{
  my(fields = [-n | n <- [3 .. 1555], isfundamental(-n) && qfbclassno(-n) == 2^(omega(n) - 1) && omega(n) <= 3]);
  my(groups = Set([[], [2], [3], [4], [6], [2, 2]]));
  my(small = [K * f^2 | K <- fields; f <- [1 .. 60], qfbclassno(K) * eulerphi(f) <= 18]);
  vecsort([D | D <- small, setsearch(groups, quadclassunit(D).cyc)], , 4);
}

{
  my(given = getenv("DISCRIMINANTS"), discriminants = if(given && #given, eval(given), candidates()), total = 0, curves = 0);
  foreach(discriminants, D,
    t = D % 2;
    my(found = classes(D), list = Vec(found), degree = degrees(list, D));
    total += #list;
    foreach(list, class,
      my([T, a, d, b] = class, [decomposable, order] = mapget(found, class), n = mapget(degree, class), g = []);
      if(n == 1 && !decomposable, g = invariants(class, D); curves++);
      print(strjoin([D, T, a, d, b, if(decomposable, "true", "false"), order, n, g], " "))));
  print(#discriminants, " orders, ", total, " classes, ", curves, " curves");
}
quit;
