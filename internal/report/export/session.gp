require(truth, what) = if(!truth, error(what));
fail(place, failure) = print("FAILED: ", place, ": ", failure); quit(1);
generator(D) = iferr(quadgen(D), failure, fail(Str("discriminant ", D), failure));
verified = Map();

in_order(~list) = vector(#list, k, mapget(list[k], "id")) == [1 .. #list];

\\ The certificate that was loaded last is in the variables classes, ideals and w.
verify_each(verify, kind) =
{
  my(place = Str("discriminant ", w.disc), noun = if(kind == "maps", ", curve ", ", class "));
  if(w.disc > 0, fail(place, "it is not negative"));
  if(kind == "maps",
    if(!#classes || #Set(vector(#classes, k, mapget(classes[k], "invariants"))) < #classes, fail(place, "it has no curve, or one twice")),
    if(!in_order(~ideals) || !in_order(~classes), fail(place, "an id is not its position")));
  for(k = 1, #classes, iferr(verify(classes[k]), failure, fail(Str(place, noun, k), failure)));
  mapput(verified, kind, mapget(verified, kind) + [#classes, 1]);
}
conclude(kind, files, what) =
{
  my([count, done] = mapget(verified, kind));
  if(done != files, fail("loading", "a certificate did not load"));
  print("PARI/GP verified the ", what, " of ", count, if(kind == "maps", " curves", " classes"), " for ", done, " discriminants.");
}

\\ An earlier export's certificates stay in their list, after this one's, unless this one has their discriminant.
is_map(m) = iferr(mapisdefined(m, 0); 1, failure, 0);
is_kept(~list) = type(list) == "t_LIST" && !is_map(list) && iferr(for(i = 1, #list, mapget(list[i], "discriminant")); 1, failure, 0);
keep(~list, kind) =
{
  my(k = mapget(verified, kind)[2]);
  forstep(i = #list, 1, -1, if(mapget(list[i], "discriminant") == w.disc,
    if(i < k, fail(Str("discriminant ", w.disc), "it has two certificates"));
    listpop(~list, i)));
  listinsert(~list, certificate, k);
}
