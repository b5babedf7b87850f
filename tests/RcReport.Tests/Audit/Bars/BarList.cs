using System.Text.Json;

namespace RcReport.Tests.Audit;

/// <summary>Where a row of the list lies.</summary>
internal enum Face
{
    Top,
    Bottom,
    Side,
    Stirrup,
}

/// <summary>How a bar ends.</summary>
internal enum BarEnd
{
    Straight,
    Hook90,
    Hook180,
    Coupler,
}

/// <summary>A row of the JSON's <c>schedule</c>: a layer of bars, a pair of side bars, or a run of stirrups.</summary>
internal sealed record Row(Face Face, double Db, int Count, double From, double To, double[] Across)
{
    public string Place { get; init; } = "";

    public bool IsPlain { get; init; }

    public double Depth { get; init; }

    public BarEnd LeftEnd { get; init; }

    public BarEnd RightEnd { get; init; }

    public int Legs { get; init; }

    public double Spacing { get; init; }

    public double Length { get; init; }

    public double Mass { get; init; }

    public double BarArea => Math.PI * Db * Db / 4;

    /// <summary>Av/s of a run.</summary>
    public double AreaPerLength => Legs * BarArea / Spacing;

    public bool Overlaps(double from, double to) => Math.Min(To, to) - Math.Max(From, from) > 1;

    public override string ToString() =>
        Face == Face.Stirrup
            ? $"{Legs}D{Db}-{Spacing} {From:0}..{To:0} legs at {Places}"
            : $"{Face} {Count}D{Db} {From:0}..{To:0} ({LeftEnd}, {RightEnd}) depth {Depth:0.#} across {Places}";

    private string Places => string.Join(' ', Across.Select(place => $"{place:0.#}"));
}

/// <summary>An entry of the JSON's <c>laps</c>.</summary>
internal sealed record Lap(Face Face, double From, double To, string Place = "");

/// <summary>All that the auditor takes from the program, beside the status.</summary>
internal sealed record BarList(IReadOnlyList<Row> Rows, IReadOnlyList<Lap> Laps)
{
    public static BarList Read(JsonElement member) =>
        new([.. Items(member, "schedule").Select(ReadRow)], [.. Items(member, "laps").Select(ReadLap)]);

    public BarList At(string place) =>
        new([.. Rows.Where(row => row.Place == place)], [.. Laps.Where(lap => lap.Place == place)]);

    /// <summary>What lies in a stretch, since a broken line has a list for each of its pieces.</summary>
    public BarList Within(double from, double to) =>
        new([.. Rows.Where(row => row.Overlaps(from, to))], [.. Laps.Where(lap => lap.To > from && lap.From < to)]);

    private static Row ReadRow(JsonElement row)
    {
        var size = row.GetProperty("size").GetString()!;
        var ends = Items(row, "ends").Select(Named<BarEnd>).ToList();
        double[] across = [.. Items(row, "across").Select(place => place.GetDouble()).Order()];
        var face = Named<Face>(row.GetProperty("face"));
        var db = double.Parse(size[1..], System.Globalization.CultureInfo.InvariantCulture);
        return new(face, db, (int)Number(row, "count"), Number(row, "from"), Number(row, "to"), across)
        {
            Place = PlaceOf(row),
            IsPlain = size[0] != 'D',
            Depth = Number(row, "depth"),
            LeftEnd = ends.FirstOrDefault(),
            RightEnd = ends.LastOrDefault(),
            Legs = (int)Number(row, "legs"),
            Spacing = Number(row, "spacing"),
            Length = Number(row, "length"),
            Mass = Number(row, "mass"),
        };
    }

    private static Lap ReadLap(JsonElement lap) =>
        new(Named<Face>(lap.GetProperty("face")), Number(lap, "from"), Number(lap, "to"), PlaceOf(lap));

    private static string PlaceOf(JsonElement item) =>
        item.TryGetProperty("line", out var line) ? $"{line}/{item.GetProperty("storey")}" : "";

    private static T Named<T>(JsonElement word)
        where T : struct => Enum.Parse<T>(word.GetString()!, ignoreCase: true);

    private static double Number(JsonElement item, string key) =>
        item.TryGetProperty(key, out var value) && value.ValueKind == JsonValueKind.Number ? value.GetDouble() : 0;

    private static List<JsonElement> Items(JsonElement item, string key) =>
        item.TryGetProperty(key, out var list) && list.ValueKind == JsonValueKind.Array
            ? [.. list.EnumerateArray()]
            : [];
}
