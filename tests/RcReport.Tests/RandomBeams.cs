namespace RcReport.Tests;

/// <summary>Seeded parts of plausible beams, in the project file's words.</summary>
internal sealed class RandomBeams(int seed)
{
    private readonly Random random = new(seed);

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(1, count)];

    public T Pick<T>(params T[] options) => options[random.Next(options.Length)];

    /// <summary>To one decimal.</summary>
    public double Between(double least, double most) => Math.Round(least + (random.NextDouble() * (most - least)), 1);

    public bool Chance(double share) => random.NextDouble() < share;

    public string Code() => Pick(Sni2019, Sni2013, Sni2002, Sni1991, Aci19);

    public string Materials() => $"concrete: {Pick(25, 30, 35, 45)}, steel: {Pick(300, 400, 420)}";

    public string Section(int b, int h) =>
        Pick(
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

    /// <summary>Spans, supports and loads, and the same beam seen from behind.</summary>
    public RandomLine Line()
    {
        var spans = Enumerable.Range(0, Pick(1, 2, 3, 4)).Select(_ => Between(4, 8)).ToList();
        var supports = Enumerable
            .Range(0, spans.Count + 1)
            .Select(i =>
                $"{{ type: {(i % spans.Count == 0 && Chance(0.4) ? "fixed" : "pin")}, width: {Pick(0, 0, 600)} }}"
            )
            .ToList();
        if (spans.Count > 1 && Chance(0.4))
        {
            (spans[^1], supports[^1]) = (Between(1.9, 2.4), "free");
        }

        var loads = Enumerable
            .Range(0, 5)
            .Select(i =>
                (
                    Span: random.Next(spans.Count),
                    Kind: i == 0 ? 0 : random.Next(4),
                    Case: i == 0 ? "D" : Pick("D", "L", "L"),
                    Size: Between(2, 12)
                )
            )
            .Select(load => (load.Span, load.Kind, load.Case, load.Size, At: Between(0.4, spans[load.Span] - 0.4)))
            .ToList();
        string Write(bool isMirrored)
        {
            var written = loads.Select(load =>
            {
                var (span, at) = isMirrored
                    ? (spans.Count - load.Span, Math.Round(spans[load.Span] - load.At, 1))
                    : (load.Span + 1, load.At);
                return $"{{ case: {load.Case}, span: {span}, "
                    + load.Kind switch
                    {
                        0 => $"uniform: {load.Size} kN/m",
                        1 => $"point: {4 * load.Size} kN, at: {at} m",
                        2 => $"moment: {(isMirrored ? -load.Size : load.Size)} kNm, at: {at} m",
                        _ => isMirrored
                            ? $"trapezoid: [{load.Size} kN/m, 1 kN/m], to: {at} m"
                            : $"trapezoid: [1 kN/m, {load.Size} kN/m], from: {at} m",
                    }
                    + " }";
            });
            string List<T>(IEnumerable<T> items) => $"[{string.Join(", ", isMirrored ? items.Reverse() : items)}]";
            return $"spans: {List(spans.Select(span => $"{span} m"))}, supports: {List(supports)}, loads: [{string.Join(", ", written)}]";
        }

        double Dead(Func<double, double, double, double, double>[] byKind) =>
            loads
                .Where(load => load.Case == "D")
                .Sum(load => byKind[load.Kind](load.Size, spans.Take(load.Span).Sum(), spans[load.Span], load.At));
        var force = Dead([
            (w, _, l, _) => w * l,
            (p, _, _, _) => 4 * p,
            (_, _, _, _) => 0,
            (w, _, l, a) => (1 + w) * (l - a) / 2,
        ]);
        var moment = Dead([
            (w, x, l, _) => w * l * (x + (l / 2)),
            (p, x, _, a) => 4 * p * (x + a),
            (m, _, _, _) => -m,
            (w, x, l, a) => ((1 + w) * (l - a) / 2 * (x + a)) + ((1 + (2 * w)) * (l - a) * (l - a) / 6),
        ]);
        return new(spans, Write(isMirrored: false), Write(isMirrored: true), force, moment);
    }
}

/// <summary><paramref name="DeadMoment"/> is that of the dead loads about the left end, clockwise.</summary>
internal sealed record RandomLine(
    IReadOnlyList<double> Spans,
    string Keys,
    string Mirrored,
    double DeadForce,
    double DeadMoment
);
