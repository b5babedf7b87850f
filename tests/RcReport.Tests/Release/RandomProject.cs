namespace RcReport.Tests.Release;

/// <summary>Writes a project of one plausible member, which may pass or fail. A seed always gives the same.</summary>
internal sealed class RandomProject
{
    private static readonly string[] Editions =
    [
        "SNI 2847:2019",
        "SNI 2847:2013",
        "SNI 03-2847-2002",
        "SK SNI T-15-1991",
        "ACI 318M-19",
    ];

    private readonly Dice dice;
    private readonly List<string> lines = [];

    private RandomProject(int seed) => dice = new Dice(seed);

    public static string Write(string kind, int seed)
    {
        var project = new RandomProject(seed);
        project.AddHead(Editions[seed % Editions.Length]);
        project.AddMember(kind, $"M{seed}");
        return string.Join('\n', project.lines) + "\n";
    }

    private void AddHead(string edition)
    {
        lines.Add("format: 1");
        lines.Add($"code: {edition}");
        lines.Add($"language: {dice.Pick("id", "en")}");
        lines.Add($"units: {dice.Pick("SI", "SI", "SI", "kg-cm")}");
    }

    private void AddMember(string kind, string id)
    {
        switch (kind)
        {
            case "section":
                Begin("beams", id);
                AddBeam();
                AddForcesAtOneSection();
                break;
            case "seismic":
                Begin("beams", id);
                AddBeam();
                AddForcesOfMomentFrame();
                break;
            case "spans":
                Begin("beams", id);
                AddBeam();
                AddSpans();
                break;
            case "floor":
                Begin("floors", id);
                AddFloor();
                break;
            case "frame":
                Begin("frames", id);
                AddFrame();
                break;
            case "specimen":
                Begin("specimens", id);
                AddSpecimen();
                break;
            case "cylinders":
                Begin("tests", id);
                AddCylinders();
                break;
            default:
                throw new ArgumentException($"There is no kind of member called {kind}.", nameof(kind));
        }
    }

    private void AddMaterials()
    {
        Add("concrete", dice.Pick("20 MPa", "25 MPa", "30 MPa", "35 MPa", "45 MPa", "60 MPa", "K-300"));
        Add("steel", dice.Pick("300 MPa", "400 MPa", "BjTS 420B", "{ fy: 420 MPa, fyt: 280 MPa }"));
    }

    private void AddBeam()
    {
        AddMaterials();
        Add("section", Section());
        if (dice.Chance(40))
        {
            var top = dice.Pick("2D16", "3D19", "4D22", "[3D22, 2D22]");
            var bottom = dice.Pick("3D16", "3D22", "4P12", "[3D25, 2D25]", "{ bars: [2D22, 2D19] }");
            var side = dice.Pick("", ", side: 2D13");
            Add("bars", $"{{ top: {top}, bottom: {bottom}{side} }}");
            Add("stirrups", dice.Pick("2D10-100", "2D10-200", "3D13-125", "2P8-150", "D10"));
        }

        Sometimes(20, "shear", "detailed");
        Sometimes(10, "exposure", "weather");
    }

    private string Section()
    {
        var b = dice.Pick(250, 300, 350, 400);
        var h = dice.Pick(450, 500, 600, 700, 950);
        return dice.Pick(
            $"{b}x{h}",
            $"{b}x{h}",
            $"{b}x{h}",
            $"{{ type: tee, bw: {b}, h: {h}, bf: {b + 500}, hf: 120 }}",
            $"{{ type: ell, bw: {b}, h: {h}, spacing: 3000, hf: 100 }}",
            $"{{ type: inverted-tee, bw: {b}, h: {h}, bf: {b + 400}, hf: 130 }}",
            $"{{ type: inverted-ell, bw: {b}, h: {h}, bf: {b + 200}, hf: 130 }}",
            $"{{ type: i, bw: {b}, h: {h}, bf: {b + 300}, hf: 100, bf_bottom: {b + 200}, hf_bottom: 120 }}",
            $"{{ type: trapezoid, b_top: {b + 120}, b_bottom: {b}, h: {h} }}",
            $"{{ b: {b + 150}, h: {h}, voids: [{{ diameter: 100 }}] }}",
            $"{{ type: polygon, points: [[0, 0], [{b}, 0], [{b + 80}, {h / 2}], [{b}, {h}], [0, {h}]] }}"
        );
    }

    private void AddForcesAtOneSection()
    {
        var moment = dice.Pick(1, 1, -1) * dice.Between(20, 400);
        var forces = $"Mu: {moment} kNm, Vu: {dice.Between(15, 300)} kN, clear_span: {dice.Between(4, 9)} m";
        if (dice.Chance(30))
        {
            forces += $", Tu: {dice.Between(3, 50)} kNm";
            Sometimes(40, "torsion", "compatibility");
        }

        if (dice.Chance(20))
        {
            forces += $", Nu: {dice.Pick(-120, -40, 80, 250)} kN";
        }

        Add("forces", $"{{ {forces} }}");
        Sometimes(8, "curvature", "true");
    }

    private void AddForcesOfMomentFrame()
    {
        Add("seismic", dice.Pick("SRPMM", "SRPMK"));
        var span = $"{{ Mu: {dice.Between(60, 160)} kNm, Vu: {dice.Between(30, 80)} kN }}";
        var sizes = $"clear_span: {dice.Between(5, 7)} m, column: 550x550";
        Add("forces", $"{{ {sizes}, left: {ForcesAtSupport()}, span: {span}, right: {ForcesAtSupport()} }}");
    }

    private string ForcesAtSupport()
    {
        var moments = $"[-{dice.Between(100, 300)} kNm, {dice.Between(20, 120)} kNm]";
        return $"{{ Mu: {moments}, Vu: {dice.Between(100, 220)} kN, Vg: {dice.Between(40, 90)} kN }}";
    }

    private void AddSpans()
    {
        var first = dice.Between(40, 80) * 100;
        var second = dice.Between(40, 80) * 100;
        var overhang = dice.Between(20, 26) * 100;
        var column = "{ type: fixed, width: 450 }";
        string[] simple = [$"[{first} mm]", "[pin, pin]"];
        string[] fixedEnds = [$"[{first} mm]", $"[{column}, {column}]"];
        string[] cantilever = [$"[{overhang} mm]", $"[{column}, free]"];
        string[] overhanging = [$"[{first} mm, {overhang} mm]", "[pin, { type: pin, width: 400 }, free]"];
        string[] continuous = [$"[{first} mm, {second} mm]", $"[{column}, pin, pin]"];
        var spansAndSupports = dice.Pick(simple, fixedEnds, cantilever, overhanging, continuous);
        Add("spans", spansAndSupports[0]);
        Add("supports", spansAndSupports[1]);
        Add("loads", Loads());

        var method = dice.Pick("code", "duan", "both");
        var fragile = dice.Pick("true", "false");
        Sometimes(50, "deflection", $"{{ method: {method}, fragile: {fragile}, months: {dice.Pick(6, 12, 60)} }}");
    }

    private string Loads()
    {
        var dead = $"{{ case: D, uniform: {dice.Between(4, 25)} kN/m }}";
        var live = $"{{ case: L, uniform: {dice.Between(2, 15)} kN/m }}";
        var at = dice.Between(5, 18) * 100;
        var other = dice.Pick(
            $"point: {dice.Between(10, 80)} kN, at: {at} mm",
            $"moment: {dice.Between(5, 30)} kNm, at: {at} mm",
            $"trapezoid: [1 kN/m, {dice.Between(4, 12)} kN/m], from: {at} mm",
            $"torque: {dice.Between(1, 8)} kNm/m",
            $"area: {dice.Between(1, 4)} kN/m2, width: 3 m"
        );
        return $"[{dead}, {live}, {{ case: {dice.Pick("D", "L", "Lr")}, span: 1, {other} }}]";
    }

    private void AddFloor()
    {
        AddMaterials();
        Add("type", dice.Pick("waffle", "one-way"));
        Add("size", $"[{dice.Pick(3000, 3750, 4500)} mm, {dice.Pick(5250, 6000)} mm]");
        Add("edges", dice.Pick("pin", "fixed", "{ left: fixed, right: pin, bottom: pin, top: fixed }"));
        Add("rib", $"{{ width: {dice.Pick(125, 150)}, depth: {dice.Pick(280, 350)}, spacing: 750 }}");
        Add("topping", dice.Pick("60", "70"));
        Add("loads", $"[{{ case: D, area: 1 kN/m2 }}, {{ case: L, area: {dice.Between(2, 7)} kN/m2 }}]");
    }

    private void AddFrame()
    {
        AddMaterials();
        Add("grid", $"{{ x: [{dice.Between(4, 5)} m], y: [{dice.Between(6, 7)} m] }}");
        Add("storeys", "[3.5 m]");
        Add("base", dice.Pick("fixed", "pin"));
        Add("columns", "450x450");
        Add("beams", dice.Pick("300x500", "300x600"));
        Add("slab", $"{{ thickness: 130, transfer: {dice.Pick("one-way", "two-way")} }}");
        var live = $"{{ case: L, area: {dice.Between(2, 5)} kN/m2 }}";
        var earthquake = $"{{ case: E, force: {dice.Between(20, 90)} kN, direction: x }}";
        Add("loads", $"[{live}, {earthquake}]");
        Sometimes(60, "seismic", dice.Pick("SRPMM", "SRPMK"));
    }

    private void AddSpecimen()
    {
        AddMaterials();
        Add("section", dice.Pick("150x250", "200x300", "{ b: 200, h: 250, voids: [{ b: 60, h: 60 }] }"));
        Add("cover", "20");
        Add("bars", $"{{ bottom: {dice.Pick("2D13", "2D16", "2P10")} }}");
        Add("stirrups", dice.Pick("2P6-100", "none"));
        Add("span", "2.2 m");
        Add("loading", $"{{ type: two-point, shear_span: {dice.Pick(600, 800)} mm }}");
        Add("readings", $"[{{ load: 10 kN, deflection: 1 }}, {{ load: 35 kN, deflection: {dice.Between(4, 7)} }}]");
    }

    private void AddCylinders()
    {
        var count = dice.Pick(3, 6, 16, 30);
        var readings = Enumerable.Range(0, count).Select(_ => $"{dice.Between(430, 620)} kN");
        Add("type", "cylinder");
        Add("size", "150x300");
        Add("specified", "25 MPa");
        Add("readings", $"[{string.Join(", ", readings)}]");
    }

    private void Begin(string list, string id)
    {
        lines.Add($"{list}:");
        lines.Add($"  - id: {id}");
    }

    private void Add(string key, string value) => lines.Add($"    {key}: {value}");

    private void Sometimes(int percent, string key, string value)
    {
        if (dice.Chance(percent))
        {
            Add(key, value);
        }
    }
}
