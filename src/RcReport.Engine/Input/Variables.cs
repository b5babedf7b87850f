namespace RcReport.Engine.Input;

/// <summary>A value of an exercise that differs from student to student.</summary>
internal sealed record Variable(Location Location, IReadOnlyList<Node> Options);

/// <summary>The keys of a variable, which may stand in place of any value.</summary>
internal static class VariableKeys
{
    public static readonly Key Choose = new(
        "choose",
        Form.Values,
        "In an exercise, the values to deal from.",
        "Dalam soal latihan, pilihan nilai yang diundi."
    );

    public static readonly Key Range = new(
        "range",
        Form.ListOf(Form.Value),
        "In an exercise, the least and the greatest value.",
        "Dalam soal latihan, nilai terkecil dan terbesar."
    );

    public static readonly Key Step = new(
        "step",
        Form.Value,
        "Between the values of a range.",
        "Selisih antarnilai dalam suatu rentang."
    );

    public static readonly KeySet All = new("variable", [Choose, Range, Step]);
}

/// <summary>Finds `{ choose: [a, b] }` and `{ range: [from, to], step: s }`, and puts one of their values in their place.</summary>
internal static class Variables
{
    private const int MaximumOptions = 10_000;

    /// <summary>What rounding may take off a count of steps.</summary>
    private const double CountTolerance = 1e-9;

    /// <param name="node">Any part of a project file.</param>
    /// <param name="pick">Gives the index of an option. It is asked in the order of the file.</param>
    public static Node Resolve(Node node, Func<Variable, int> pick)
    {
        if (node is Sequence list)
        {
            return list with { Nodes = [.. list.Nodes.Select(item => Resolve(item, pick))] };
        }

        if (node is not Mapping map)
        {
            return node;
        }

        if (VariableOf(map) is { } variable)
        {
            return Resolve(variable.Options[pick(variable)], pick);
        }

        List<Entry> entries = [];
        foreach (var entry in map.Entries)
        {
            entries.Add(entry.Value is Scalar ? entry : entry with { Value = Resolve(entry.Value, pick) });
        }

        return map with
        {
            Entries = entries,
        };
    }

    /// <summary>Null for an ordinary mapping.</summary>
    private static Variable? VariableOf(Mapping map)
    {
        if (map.Find(VariableKeys.Choose.Name) is { } choose)
        {
            RefuseAllBut(map, VariableKeys.Choose);
            var options = choose.Value.OneOrMore.DistinctBy(option => (option as Scalar)?.Value ?? (object)option);
            return new Variable(map.Location, [.. options]);
        }

        if (map.Find(VariableKeys.Range.Name) is { } range)
        {
            RefuseAllBut(map, VariableKeys.Range, VariableKeys.Step);
            var step = map.Find(VariableKeys.Step.Name)
                ?? throw map.Error("errors.missing_key", VariableKeys.Step.Name);
            return new Variable(map.Location, ValuesOf(range.Value, step.Value));
        }

        return null;
    }

    private static void RefuseAllBut(Mapping map, params Key[] keys)
    {
        var other = map.Entries.FirstOrDefault(entry => !Array.Exists(keys, key => entry.Is(key.Name)));
        if (other is not null)
        {
            throw other.Key.Error("errors.inapplicable_key", other.Key.Value);
        }
    }

    private static List<Node> ValuesOf(Node range, Node stepNode)
    {
        if (range is not Sequence { Nodes: [var fromNode, var toNode] })
        {
            throw range.Error("errors.range_form");
        }

        var from = QuantityReader.Split(fromNode);
        var to = QuantityReader.Split(toNode);
        var step = QuantityReader.Split(stepNode);
        var stepCount = (to.Number - from.Number) / step.Number;
        var hasOneUnit = to.Unit == from.Unit && step.Unit == from.Unit;
        if (!hasOneUnit || step.Number <= 0 || to.Number < from.Number || stepCount > MaximumOptions)
        {
            throw range.Error("errors.range_form");
        }

        List<Node> values = [];
        for (var i = 0; i <= (int)(stepCount + CountTolerance); i++)
        {
            values.Add(new Scalar(range.Location, QuantityReader.Write(from.Number + (i * step.Number), from.Unit)));
        }

        return values;
    }
}
