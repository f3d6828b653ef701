coordinates(z) = [real(z), imag(z)]~;
entries(P) = [P[1,1], P[1,2], P[2,1], P[2,2]];
pullback(M, P) = conj(P~) * M * P;

\\ The Z-bilinear forms Tr(x* M y) and Tr(w x* M y). A Z-linear map keeps both
\\ exactly when it is O-linear and keeps M.
grams(M, w) = my(G = pullback(M, [1, w, 0, 0; 0, 0, 1, w])); [G + conj(G), w*G + conj(w*G)];
group_order(M, w) = my(F = apply(real, grams(M, w)), U = qflllgram(F[1])); qfauto([U~ * G * U | G <- F])[1];

verify_class(c) =
{
  my(M = mapget(c, "form"), group = mapget(c, "automorphisms"), conjugates = mapget(c, "conjugates"));
  require(conj(M~) == M && real(M[1,1]) > 0 && M[1,1]*M[2,2] - M[1,2]*M[2,1] == 1, "the form is not Hermitian, positive and unimodular");
  foreach(group, P, require(pullback(M, P) == M, "a listed matrix is not an automorphism"));
  require(#Set(group) == #group && #group == group_order(M, w), "the automorphisms are not the group that qfauto finds");
  require(#conjugates == #ideals, "there is not one conjugate for each ideal");
  for(i = 1, #ideals,
    my(j = conjugates[i], P = mapget(j, "P"), n = mapget(ideals[i], "norm"));
    my(B = matconcat(apply(coordinates, mapget(ideals[i], "generators"))));
    require(mapget(j, "ideal") == i && abs(matdet(B)) == n, "the ideal is not the stated one");
    require(denominator(matsolve(B, [0, -norm(w); 1, trace(w)] * B)) == 1, "the generators do not span an ideal");
    foreach(entries(P), z, require(denominator(matsolve(B, coordinates(z))) == 1, "an entry of P is not in the ideal"));
    require(pullback(M, P) == n * mapget(classes[mapget(j, "to")], "form"), "P* M P is not the norm times the stated form"));
}
