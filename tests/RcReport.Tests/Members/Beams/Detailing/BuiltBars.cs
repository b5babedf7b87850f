using System.Text.Json;

namespace RcReport.Tests.Members.Beams.Detailing;

/// <summary>A row of the JSON's `schedule`, in mm.</summary>
internal sealed record Row(
    string Face,
    string Size,
    int Count,
    double From,
    double To,
    double Length,
    double Mass,
    double[] Across
)
{
    public double Depth { get; init; }

    public string[] Ends { get; init; } = [];

    public int Legs { get; init; }

    public double Spacing { get; init; }
}

/// <summary>An item of the JSON's `laps`.</summary>
internal sealed record LapRow(string Face, double From, double To);

/// <summary>A calculated beam with its list of bars, read as a user's program would.</summary>
internal sealed record BuiltBars(Member Member, Row[] Rows, LapRow[] Laps)
{
    public static BuiltBars Of(string keys, string code = Sni2019)
    {
        var calculation = Project.Parse(Yaml(keys, code)).Calculate();
        var json = JsonOf(calculation).GetProperty("members")[0];
        var rows = json.GetProperty("schedule").Deserialize<Row[]>(JsonSerializerOptions.Web)!;
        var laps = json.GetProperty("laps").Deserialize<LapRow[]>(JsonSerializerOptions.Web)!;
        return new BuiltBars(calculation.Members[0], rows, laps);
    }

    public Row[] At(string face) => Array.FindAll(Rows, row => row.Face == face);

    /// <summary>The rows of a face that pass a position.</summary>
    public Row[] Crossing(string face, double x) => Array.FindAll(At(face), row => row.From < x && row.To > x);
}
