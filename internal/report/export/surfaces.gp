verify_group(c, W, E) =
{
  my(G = E*W + (E*W)~, U = qflllgram(G), order = mapget(c, "automorphism_order"), group);
  require(order == qfauto([U~ * G * U, U~ * E * U])[1], "the order of the group is not the one that qfauto finds");
  if(mapisdefined(c, "automorphisms", &group),
    foreach(group, P, require(W*P == P*W && P~ * E * P == E, "a listed matrix is not an automorphism"));
    require(#Set(group) == #group && #group == order, "the automorphisms are not the group that qfauto finds"));
}

\\ The ideals are invertible, and their binary forms generate the class group.
verify_ideals() =
{
  my(group = [Qfb(1, trace(w), norm(w))], size);
  foreach(ideals, ideal,
    my(n = mapget(ideal, "norm"), z = mapget(ideal, "r") + w);
    require(n > 0 && norm(z) % n == 0 && gcd([n, trace(z), norm(z)/n]) == 1, "an ideal is not invertible");
    until(#group == size, size = #group; group = setunion(group, Set([qfbred(q * Qfb(n, trace(z), norm(z)/n)) | q <- group]))));
  require(#group == qfbclassno(w.disc), "the ideals do not generate the class group");
}

verify_conjugate(j, W, E) =
{
  my(P = mapget(j, "P"), i = mapget(j, "ideal"), [W1, E1] = structure(classes[mapget(j, "to")]));
  if(i === "complex", return(require((trace(w) - W) * P == P * W1 && P~ * E * P == -E1, "P does not lead to the complex conjugate")));
  my(n = mapget(ideals[i], "norm"), r = mapget(ideals[i], "r"));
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

verify_curve(curve) =
{
  my(conic = verify_invariants(curve), field = mapget(mapget(curve, "model"), "field"), obstruction);
  require(mapisdefined(curve, "obstruction", &obstruction) == (field != 1), "an obstruction must come exactly with an equation over a larger field");
  if(field == 1, return);
  my(place = mapget(obstruction, "place"), q = qfgaussred(real(conic)));
  require(place === "real" || isprime(place), "the place is neither real nor a prime");
  require(hilbert(-q[1,1] * q[3,3], -q[2,2] * q[3,3], if(place === "real", 0, place)) == -1, "the conic has a point at the stated place");
}

verify_surface(c) =
{
  my([W, E] = structure(c), conjugates = mapget(c, "conjugates"), degree = mapget(mapget(c, "field_of_moduli"), "degree"), curve, model);
  if(mapget(c, "id") == 1, verify_ideals());
  verify_group(c, W, E);
  require([mapget(j, "ideal") | j <- conjugates] === concat([1 .. #ideals], ["complex"]), "there is not one conjugate for each ideal, and a complex one");
  foreach(conjugates, j, verify_conjugate(j, W, E));
  require(degree == orbit_size(c), "the degree is not the size of the orbit");
  require(mapisdefined(c, "automorphisms") == (degree == 1), "the automorphisms must be listed exactly for degree 1");
  require(mapisdefined(c, "curve", &curve) == (degree == 1 && !mapget(c, "decomposable")), "a curve must come exactly with an indecomposable class of degree 1");
  if(!mapisdefined(c, "curve"), return);
  require(mapisdefined(curve, "model", &model), "the curve has no equation");
  require(setsearch([-19, -11, -8, -7, -4, -3, 1], mapget(model, "field")), "the field of the equation is not one of the seven");
  verify_field(model);
  verify_curve(curve);
}
