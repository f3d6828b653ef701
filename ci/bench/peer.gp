\\ The peer of the benchmark: the paper's computation in PARI/GP. For each of the
\\ 65 discriminants it finds every class with its automorphisms and P matrices, and
\\ then the 46 triples. It proves nothing, writes no files and searches for Table 1
\\ only to 6000. It prints a line for each triple and then the totals.
\\ Run it from the root: gp -q -f ci/bench/peer.gp
default(debugmem, 0); default(parisizemax, 2^30);
read("ci/bench/invariants.gp");

star(P) = conj(P~);
content2(x) = gcd([norm(x[1]), norm(x[2]), trace(x[1] * conj(x[2]))]);

\\ A y with det(x, y) = 1.
complete(x) =
{
  my([s, t, g] = gcdext(norm(x[1]), norm(x[2])), [u, v] = gcdext(g, trace(x[1] * conj(x[2]))), c = conj(x));
  [-(u*t*c[2] + v*c[1]), u*s*c[1] + v*c[2]]~;
}

\\ [reduced form, every change of basis that gives it]. W is the Z-basis of O^2.
reduce(M) =
{
  my(H = star(W) * M * W, G = real(H + conj(H)), U = qflllgram(G), B = W * U);
  my(bound, a = oo, shortest = [], best = [], bases = List());
  G = U~ * G * U; bound = G[2,2];
  while(!#shortest,
    my(V = qfminim(G, bound)[3]);
    for(i = 1, #V,
      my(n = qfeval(G, V[,i]) / 2, x);
      if(n <= a && content2(x = B * V[,i]) == 1,
        if(n < a, a = n; shortest = []);
        shortest = concat(shortest, [x])));
    bound *= 2);
  foreach(shortest, x,
    my(y = complete(x), b = star(x) * M * y);
    foreach(units, e,
      my(row = floor(-imag(e*b) / a));
      for(v = row, row + 1,
        my(column = floor(-trace(e*b + a*v*w) / (2*a)));
        for(u = column, column + 1,
          my(k = u + v*w, c = e*b + a*k, key = [norm(c), trace(c) < 0, abs(trace(c)), imag(c) < 0], order);
          order = if(#best, lex(key, best[1]), -1);
          if(order < 0, best = [key, c]; bases = List());
          if(order <= 0, my(P = Mat([x, e*y + k*x])); listput(bases, P); listput(bases, -P))))));
  my(b = best[2]);
  [[a, b; conj(b), (norm(b) + 1) / a], Vec(bases)];
}

\\ For each ideal class of order at most 2, [n, Q] with Q mapping O^2 onto the square of the ideal.
ideal_maps(D) =
{
  my(maps = List(), t = D % 2, pol = 'y^2 - t*'y + (t - D)/4, nf = nfinit(pol));
  for(n = 1, sqrtint(-D \ 3), forstep(m = t, n, 2,
    my(c = (m^2 - D) / (4*n));
    if(denominator(c) == 1 && c >= n,
      my(r = (m - t)/2, A = idealhnf(nf, n, r + 'y));
      \\ The square of the ideal is (g); split g = n*s - (r + w)*z with s and z in the ideal.
      my(g = if(m == 0 || m == n, n, r + 'y), parts = idealaddtoone(nf, idealmul(nf, A, n/Mod(g, pol)), idealmul(nf, A, (r + 'y)/Mod(g, pol))));
      my(lifted = [subst(lift(nfbasistoalg(nf, p) * g), 'y, w) | p <- parts]);
      listput(maps, [n, [n, -lifted[2]/(r + w); r + w, lifted[1]/n]]))));
  Vec(maps);
}

hayashida(D, h) =
{
  my(m = core(-D), t = omega(D), odd = [p | p <- factor(m)[,1], p > 2]);
  my(A = vecprod([p + kronecker(-1, p) | p <- odd]), B = vecprod([1 + kronecker(-1, p) * kronecker(p, 3) | p <- odd]));
  if(m <= 3, m == 2, m % 4 == 3, A/24 + B/6 - 2^(t-3) + (m % 8 == 3) * h/2,
     if(m % 4 == 1, A/8, m % 8 == 2, 7*A/24 + B/3, 3*A/8) + h/4 - 2^(t-4));
}

key(M) = [real(M[1,1]), real(M[1,2]), imag(M[1,2])];

\\ Enters the Galois orbit of a reduced form in the map: [form, automorphisms, conjugates].
add_orbit(~found, M, maps) =
{
  my(orbit = List([M]), i = 0);
  mapput(~found, key(M), 0);
  while(i++ <= #orbit,
    my(F = orbit[i], results = [reduce(star(m[2]) * F * m[2] / m[1]) | m <- maps]);
    foreach(results, r, if(!mapisdefined(found, key(r[1])), mapput(~found, key(r[1]), 0); listput(orbit, r[1])));
    mapput(~found, key(F), [F, results[1][2], vector(#maps, k, [results[k][1], maps[k][2] * results[k][2][1]])]));
}

\\ Alg. 3.9 with Rem. 3.11. The decomposable classes are the orbit of the identity.
classes(D) =
{
  my(maps = ideal_maps(D), found = Map(), total = #maps + hayashida(D, #maps), a = 0);
  while(#found < total, a++;
    for(v = 0, a \ 2, for(u = 0, a - 1,
      my(b = u + v*w);
      if((norm(b) + 1) % a == 0 && #found < total,
        my(M = reduce([a, b; conj(b), (norm(b) + 1) / a])[1]);
        if(!mapisdefined(found, key(M)), add_orbit(~found, M, maps))))));
  [Mat(found)[,2], #maps];
}

{
  my(discriminants = [-n | n <- [3 .. 6000], isfundamental(-n) && qfbclassno(-n) == 2^(omega(n) - 1)], total = 0, automorphisms = 0);
  foreach(discriminants, D,
    w = quadgen(D); W = [1, w, 0, 0; 0, 0, 1, w];
    units = [u + v*w | u <- [-1 .. 1]; v <- [-1 .. 1], norm(u + v*w) == 1];
    my([list, h] = classes(D));
    total += #list;
    foreach(list, c,
      automorphisms += #c[2];
      if(c[1][1,1] != 1 && #[j | j <- c[3], j[1] == c[1]] == h, print(triple(period(imag(star(W) * c[1] * W), W), D, D)))));
  print(#discriminants, " discriminants, ", total, " classes, ", automorphisms, " automorphisms");
}
quit;
