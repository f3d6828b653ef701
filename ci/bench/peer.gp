\\ The peer of the benchmark: the paper's computation in PARI/GP. For each of the
\\ 65 discriminants it finds every class with its automorphisms and P matrices, and
\\ then the 46 triples. It proves nothing, writes no files and searches for Table 1
\\ only to 6000. It prints a line for each triple and then the totals.
default(debugmem, 0); default(parisizemax, 2^30);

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

\\ A period matrix over K, nearly Siegel reduced.
period(M) =
{
  my(E = imag(star(W) * M * W), e1 = [1, 0, 0, 0]~, f1 = mathnf(Mat(e1~ * E), 1)[2][,4]);
  my(rest = matkerint(matconcat([e1~ * E; f1~ * E])), e2 = rest[,1], f2 = rest[,2] * (e2~ * E * rest[,2]));
  my(T = (W * Mat([e1, e2]))^-1 * (W * Mat([f1, f2])));
  while(1,
    my(U = qflllgram(imag(T) * denominator(imag(T))));
    T = U~ * T * U; T -= round(real(T + conj(T)) / 2);
    if(norm(T[1,1]) >= 1, return(T));
    T = [-1, T[1,2]; T[1,2], matdet(T)] / T[1,1]);
}

\\ The squares of the theta constants, numbered from 1, by the recurrence along each row.
theta_squares(T, bits) =
{
  my(Y = imag(T), R = 4 * bits * log(2) / Pi, q = matrix(2, 2, i, j, exp(I*Pi*T[i,j]/4)), S = matrix(4, 4), q2 = q[1,1]^2);
  for(n = 0, sqrtint(floor(R * Y[1,1] / matdet(Y))),
    my(centre = -n * Y[1,2] / Y[1,1], half = sqrt(abs(R - n^2 * matdet(Y) / Y[1,1]) / Y[1,1]), low = floor(centre - half));
    my(term = q[1,1]^(low^2) * q[1,2]^(2*low*n) * q[2,2]^(n^2) * if(n, 2, 1), step = q[1,1]^(2*low + 1) * q[1,2]^(2*n));
    for(m = low, ceil(centre + half), S[m%4 + 1, n%4 + 1] += term; term *= step; step *= q2));
  vector(16, k, my(b1 = bittest(k-1, 0), b2 = bittest(k-1, 1), a1 = bittest(k-1, 2), a2 = bittest(k-1, 3));
    sum(i = 0, 1, sum(j = 0, 1, my(m = a1 + 2*i, n = a2 + 2*j); S[m+1, n+1] * I^(m*b1 + n*b2)))^2);
}

partial(f, i, j) = derivn(derivn(f, i, 'x), j, 'z);
transvectant(f, m, g, n, k) = (m-k)! * (n-k)! / (m! * n!) * sum(t = 0, k, (-1)^t * binomial(k, t) * partial(f, k-t, t) * partial(g, t, k-t));

triple(M, D) =
{
  my(T = period(M), roots = [(m + sqrt(D)) / (2*n) | n <- [1 .. sqrtint(-D \ 3)]; m <- [0 .. n], (m^2 - D) % (4*n) == 0 && m^2 - D >= 4*n^2]);
  my(s = theta_squares(T * 1., 100), H = vecprod([abs(eta(z, 1))^4 * imag(z) | z <- roots])^(1/#roots));
  my(R = abs(vecprod([s[k+1] | k <- [0, 1, 2, 3, 4, 6, 8, 9, 12, 15]])) / 2^12 * matdet(imag(T * 1.))^5 / H^10);
  my(B = 2^(exponent(432 * R^6) + 2), bits = 3 * exponent(B) + 192);
  localbitprec(bits);
  s = theta_squares(T * 1., bits);
  my(f = 'x * 'z * ('x - 'z) * vecprod(['x - l*'z | l <- [s[1]*s[3]/(s[2]*s[4]), s[3]*s[13]/(s[2]*s[16]), s[1]*s[13]/(s[4]*s[16])]]));
  my(i = transvectant(f, 6, f, 6, 4), y1 = transvectant(f, 6, i, 4, 4), y3 = transvectant(i, 4, transvectant(i, 4, y1, 2, 2), 2, 2));
  my(clebsch = [transvectant(f, 6, f, 6, 6), transvectant(i, 4, i, 4, 4), transvectant(i, 4, transvectant(i, 4, i, 4, 2), 4, 4), transvectant(y3, 2, y1, 2, 2)]);
  my([a, b, c, d] = substvec(clebsch, ['x, 'z], [0, 0]));
  my(J2 = -15*a, J4 = (4*J2^2 + 720*a^2 - 6750*b) / 96, J6 = (8*J2^3 - 160*J2*J4 - 8640*a^3 + 108000*a*b - 202500*c) / 576);
  my(J10 = (-62208*a^5 + 972000*a^3*b + 1620000*a^2*c - 3037500*a*b^2 - 6075000*b*c - 4556250*d) / 4096);
  bestappr(real([J2^5, J2^3*J4, J2^2*J6] / J10), B);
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
      if(c[1][1,1] != 1 && #[j | j <- c[3], j[1] == c[1]] == h, print(triple(c[1], D)))));
  print(#discriminants, " discriminants, ", total, " classes, ", automorphisms, " automorphisms");
}
quit;
