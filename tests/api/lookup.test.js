import assert from "node:assert/strict";
import { test } from "node:test";
import init, { bearing, fit, life, search } from "../../pkg/index.js";

await init();

const first = (query) => search(query).hits[0];

test("search takes a string or an object, and counts what it does not return", () => {
  assert.deepEqual(search("2223", 3), search({ query: "2223", limit: 3 }));
  const { total, hits } = search({ query: "2223", limit: 3 });
  assert.deepEqual([total, hits.length, hits[0].match], [10, 3, "begins"]);
  assert.equal(search({ query: "2", limit: null }).hits.length, 20);
  assert.deepEqual(search(""), { total: 0, hits: [], accessories: [], findings: [] });
});

test("a hit has the design that the query states, and the next query's has not", () => {
  const hit = first("22220-E1-K-C3");
  assert.deepEqual([hit.designation, hit.bore_mm, hit.tapered_bore, hit.clearance_class], ["22220EJ", 100, true, "C3"]);
  assert.equal(first("22220EJ").tapered_bore, undefined);
  assert.deepEqual([first("7205B").contact_angle_deg, first("7205C").contact_angle_deg], [40, 15]);
});

test("designs stay right after more of them than the engine remembers", () => {
  for (let clearance = 100; clearance < 999; clearance++) {
    assert.equal(first(`31305 DF C${clearance}`).axial_clearance_um, clearance);
  }
});

test("changing a hit changes no later one", () => {
  const hit = first("6205");
  hit.bore_mm = 1;
  hit.estimated.length = 0;
  assert.equal(first("6205").bore_mm, 25);
  assert.ok(first("6205").estimated.includes("c_kn"));
});

test("near hits, sleeves and the reason for nothing come through", () => {
  const near = search("29.9x62.1x17.2");
  assert.deepEqual([near.hits[0].designation, near.hits[0].match], ["30206 J2/Q", "near"]);
  assert.equal(near.findings[0].code, "search.near_size");
  const sleeve = search("H2328");
  assert.deepEqual([sleeve.accessories[0].designation, sleeve.accessories[0].shaft_mm], ["H2328", 125]);
  assert.ok(sleeve.hits.some((hit) => hit.designation === "22328EJ" && hit.tapered_bore));
  assert.equal(search("25x400x3").findings[0].code, "search.no_such_size");
});

test("bearing decodes, translates and lists the parts", () => {
  const found = bearing("22220 EK/C3");
  assert.deepEqual(found, bearing({ designation: "22220 EK/C3" }));
  assert.deepEqual(
    found.decoded.map((part) => part.text),
    ["222", "20", "E", "K", "C3"],
  );
  assert.equal(found.other_makers.find((name) => name.maker === "FAG").designation, "22220-E1-K-C3");
  assert.ok(found.accessories.some((part) => part.designation === "H320" && part.kind === "adapter_sleeve"));
  assert.ok(found.same_size.includes("22220EM"));
  assert.equal(found.findings[0].code, "lookup.other_makers_ratings");
});

test("a calculation takes back what search and bearing return", () => {
  const hours = (given) => life({ bearing: given, radial_kn: 90, speed_rpm: 1200 }).l10_h;
  assert.equal(hours(first("22230EM")), hours("22230EM"));
  assert.equal(hours(bearing("22230EM")), hours("22230EM"));
});

test("bad input throws its code and field", () => {
  for (const [call, code, field] of [
    [() => search("6".repeat(201)), "query_too_long", "query"],
    [() => search({}), "missing", "query"],
    [() => search({ query: 6205 }), "wrong_type", "query"],
    [() => search({ query: "6205", limt: 3 }), "unknown_key", "limt"],
    [() => search("6205", -1), "negative", "limit"],
    [() => search("6205", 1.5), "wrong_type", "limit"],
    [() => search("6205", NaN), "not_a_number", "limit"],
    [() => search(), "wrong_type", "input"],
    [() => bearing("62O5"), "unknown_bearing", "designation"],
    [() => bearing("25580"), "ambiguous_bearing", "designation"],
  ]) {
    assert.throws(call, { code, field });
  }
});

test("an object's designation fills in the design that it leaves out", () => {
  const shaft = (described) => fit({ bearing: described, radial_kn: 5, speed_rpm: 1000 }).shaft;
  const cone = {
    type: "tapered_roller",
    bore_mm: 31.75,
    outside_mm: 59.131,
    width_mm: 15.875,
    c_kn: 35,
    e: 0.4,
    y: 1.5,
  };
  const named = { ...cone, designation: "LM67048/LM67010" };
  assert.deepEqual(shaft(named), shaft({ ...cone, inch: true }));
  assert.deepEqual(shaft({ ...named, inch: false }), shaft(cone));
  assert.notDeepEqual(shaft(named), shaft(cone));
  assert.deepEqual(shaft({ ...bearing("22220EJ"), designation: "22220EK" }), shaft("22220EJK"));
});

test("a calculation passes on the lookup's findings", () => {
  for (const calculate of [fit, life]) {
    const { findings } = calculate({ bearing: "L44649", radial_kn: 2, speed_rpm: 1000 });
    assert.ok(findings.some(({ code }) => code === "lookup.cup_assumed"));
  }
});

test("a maker chooses the row, and one that lacks it is named in a warning", () => {
  const codes = (result) => result.findings.map((finding) => finding.code);
  assert.deepEqual(codes(bearing({ designation: "22230EM", maker: "timken" })), []);
  const others = bearing({ designation: "22230EM", maker: "NSK" });
  assert.deepEqual([others.maker, others.makers, codes(others)], ["Timken", [], ["lookup.maker_has_none"]]);
  assert.deepEqual(others.findings[0].values.asked, { text: "NSK" });

  const makers = (maker) => new Set(search({ query: "25x52x18", maker }).hits.map((hit) => hit.maker));
  assert.deepEqual(makers(undefined), new Set([undefined, "SKF", "Timken"]));
  assert.deepEqual(makers("SKF"), new Set(["SKF"]));
  assert.deepEqual(codes(search({ query: "22230", maker: "SKF" })), ["lookup.maker_has_none"]);
  assert.throws(() => search({ query: "22230", maker: 5 }), { code: "wrong_type", field: "maker" });
  assert.throws(() => bearing({ designation: "22230", maker: "x".repeat(201) }), { field: "maker" });
});
