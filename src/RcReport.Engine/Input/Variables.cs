namespace RcReport.Engine.Input;

/// <summary>A value of an exercise that differs from student to student.</summary>
internal sealed record Variable(Location Location, IReadOnlyList<Node> Options);

/// <summary>Finds `{ choose: [a, b] }` and `{ range: [from, to], step: s }`, and puts one of their values in their place.</summary>
internal static class Variables
{
    private const int MostOptions = 10_000;

    /// <param name="node">Any part of a project file.</param>
    /// <param name="pick">Gives the index of an option.</param>
    public static Node Resolve(Node node, Func<Variable, int> pick) =>
        node switch
        {
            Mapping map when VariableOf(map) is { } variable => Resolve(variable.Options[pick(variable)], pick),
            Mapping map => map with
            {
                Entries =
                [
                    .. map.Entries.Select(entry =>
                        entry.Value is Scalar ? entry : entry with { Value = Resolve(entry.Value, pick) }
                    ),
                ],
            },
            Sequence list => list with { Nodes = [.. list.Nodes.Select(item => Resolve(item, pick))] },
            _ => node,
        };

    private static Variable? VariableOf(Mapping map)
    {
        var (choices, range) = (map.Find("choose"), map.Find("range"));
        if ((choices ?? range) is not { } own)
        {
            return null;
        }

        return map.Entries.FirstOrDefault(entry => entry != own && !(own == range && entry.Is("step"))) is { } other
            ? throw other.Key.Error("errors.inapplicable_key", other.Key.Value)
            : new(
                map.Location,
                own == choices
                    ? [.. own.Value.OneOrMore.DistinctBy(option => (option as Scalar)?.Value ?? (object)option)]
                    : Range(own.Value, map.Find("step")?.Value ?? throw map.Error("errors.missing_key", "step"))
            );
    }

    private static List<Node> Range(Node ends, Node step)
    {
        var parts = (ends is Sequence { Nodes.Count: 2 } ? ends.Items : throw ends.Error("errors.range_form"))
            .Append(step)
            .Select(QuantityReader.Split)
            .ToList();
        var (from, to, stride, unit) = (parts[0].Number, parts[1].Number, parts[2].Number, parts[0].Unit);
        if (parts.Exists(part => part.Unit != unit) || stride <= 0 || to < from || (to - from) / stride > MostOptions)
        {
            throw ends.Error("errors.range_form");
        }

        return
        [
            .. Enumerable
                .Range(0, (int)(((to - from) / stride) + 1e-9) + 1)
                .Select(i => new Scalar(ends.Location, QuantityReader.Write(from + (i * stride), unit))),
        ];
    }
}
