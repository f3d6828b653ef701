\\ What the peers share: the Cardona–Quer invariants of a sextic, and of a product
\\ of CM curves with a principal polarization.

partial(f, i, j) = derivn(derivn(f, i, 'x), j, 'z);
transvectant(f, m, g, n, k) = (m-k)! * (n-k)! / (m! * n!) * sum(t = 0, k, (-1)^t * binomial(k, t) * partial(f, k-t, t) * partial(g, t, k-t));

\\ The invariants of y^2 = f(x, 1), for a binary sextic f(x, z), by way of Clebsch's.
cardona_quer(f) =
{
  my(i = transvectant(f, 6, f, 6, 4), y1 = transvectant(f, 6, i, 4, 4), y3 = transvectant(i, 4, transvectant(i, 4, y1, 2, 2), 2, 2));
  my(clebsch = [transvectant(f, 6, f, 6, 6), transvectant(i, 4, i, 4, 4), transvectant(i, 4, transvectant(i, 4, i, 4, 2), 4, 4), transvectant(y3, 2, y1, 2, 2)]);
  my([a, b, c, d] = substvec(clebsch, ['x, 'z], [0, 0]));
  my(J2 = -15*a, J4 = (4*J2^2 + 720*a^2 - 6750*b) / 96, J6 = (8*J2^3 - 160*J2*J4 - 8640*a^3 + 108000*a*b - 202500*c) / 576);
  my(J10 = (-62208*a^5 + 972000*a^3*b + 1620000*a^2*c - 3037500*a*b^2 - 6075000*b*c - 4556250*d) / 4096);
  if(J2, [J2^5, J2^3*J4, J2^2*J6] / J10, J4, [0, J4^5 / J10^2, J4*J6 / J10], [0, 0, J6^5 / J10^3]);
}

\\ A period matrix over K, nearly Siegel reduced. The columns of the basis span a
\\ lattice in K^2, and E is the matrix of its polarization.
period(E, basis) =
{
  my(e1 = [1, 0, 0, 0]~, f1 = mathnf(Mat(e1~ * E), 1)[2][,4]);
  my(rest = matkerint(matconcat([e1~ * E; f1~ * E])), e2 = rest[,1], f2 = rest[,2] * (e2~ * E * rest[,2]));
  my(T = (basis * Mat([e1, e2]))^-1 * (basis * Mat([f1, f2])));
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

\\ The reduced positive forms of discriminant D, primitive or not.
forms(D) =
{
  my(list = List());
  for(a = 1, sqrtint(-D \ 3), for(b = 1 - a, a,
    my(c = (b^2 - D) / (4*a));
    if(denominator(c) == 1 && c >= a + (b < 0), listput(list, [a, b, c]))));
  Vec(list);
}

\\ The geometric mean of |eta(z)|^4 Im z over the ideal classes of the order.
eta_mean(D) =
{
  my(points = [(f[2] + sqrt(D)) / (2*f[1]) | f <- forms(D), content(f) == 1]);
  vecprod([abs(eta(z, 1))^4 * imag(z) | z <- points])^(1/#points);
}

\\ The rational invariants of the curve with period matrix T, whose Jacobian is the
\\ product of curves with CM by the orders D1 and D2. B bounds their denominators.
triple(T, D1, D2) =
{
  my(s = theta_squares(T * 1., 100), H = eta_mean(D1), H2 = if(D2 == D1, H, eta_mean(D2)));
  my(R = abs(vecprod([s[k+1] | k <- [0, 1, 2, 3, 4, 6, 8, 9, 12, 15]])) / 2^12 * matdet(imag(T * 1.))^5 / (H * H2)^5);
  my(B = 2^(exponent(432 * R^6) + 2), bits = 3 * exponent(B) + 192);
  localbitprec(bits);
  s = theta_squares(T * 1., bits);
  my(rosenhain = [s[1]*s[3]/(s[2]*s[4]), s[3]*s[13]/(s[2]*s[16]), s[1]*s[13]/(s[4]*s[16])]);
  bestappr(real(cardona_quer('x * 'z * ('x - 'z) * vecprod(['x - l*'z | l <- rosenhain]))), B);
}
