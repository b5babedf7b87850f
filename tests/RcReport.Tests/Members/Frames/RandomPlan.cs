using RcReport.Engine.Numerics;
using RcReport.Tests.Release;
using static System.FormattableString;

namespace RcReport.Tests.Members.Frames;

/// <summary>A weight in kN, and where it stands in m.</summary>
internal readonly record struct Weight(double Value, double X, double Y);

/// <summary>
/// A plan of two storeys from a seed, with a list of its live loads that owes nothing to the program. The same seed can be
/// written out mirrored in x, and then with x and y exchanged.
/// </summary>
internal sealed class RandomPlan(int seed, bool isMirrored = false, bool isTurned = false)
{
    private const double Pressure = 3;
    private const double Wall = 7;

    private readonly Dice dice = new(seed);
    private double[] x = [];
    private double[] y = [];

    /// <summary>Before the plan is mirrored or turned.</summary>
    public List<Weight> Weights { get; } = [];

    private int LastI => x.Length - 1;

    private int LastJ => y.Length - 1;

    /// <summary>Where a point of the plan, in m, lies when it is written out.</summary>
    public Point Moved(Point point)
    {
        var along = isMirrored ? x[^1] - point.X : point.X;
        return isTurned ? new(point.Y, along) : new(along, point.Y);
    }

    public string Draw()
    {
        x = DrawLines();
        y = DrawLines();
        var (cutI, cutJ) = (dice.Between(1, LastI), dice.Between(1, LastJ - 1));
        var (wellI, wellJ) = (dice.Between(0, cutI - 1), dice.Between(1, LastJ - 1));
        var stair = dice.Pick(0, 5);
        AddFloors(cutI, cutJ);
        Add(-Pressure + stair, x[wellI], x[wellI + 1], y[wellJ], y[wellJ + 1]);

        List<string> omit = cutI < LastI ? [$"{{ bay: {Range(cutI, cutJ, LastI, LastJ)}, storey: 2 }}"] : [];
        omit.AddRange(DrawOmissions());
        var length = dice.Pick(0.8, 1.25, 2);
        var balcony = dice.Pick("", ", beams: true", ", edge: 200x300");
        var (first, last) = (dice.Between(0, LastI - 1), LastI);
        Add(Pressure, x[first], x[last], -length, 0);
        var parapet = balcony.Contains("true", StringComparison.Ordinal) ? 0 : Wall;
        Weights.Add(new(parapet * (x[last] - x[first]), (x[first] + x[last]) / 2, -length));
        Weights.Add(new(Wall * y[^1], 0, y[^1] / 2));

        var root = Range(first, 0, last, 0);
        var well = Range(wellI, wellJ, wellI + 1, wellJ + 1);
        List<string> loads =
        [
            Invariant($"{{ case: L, area: {Pressure} kN/m2 }}"),
            Invariant($"{{ case: L, area: {stair} kN/m2, bay: {well}, storey: 1 }}"),
            Invariant($"{{ case: L, uniform: {Wall} kN/m, beam: {Range(0, 0, 0, LastJ)}, storey: 2 }}"),
        ];
        loads.AddRange(parapet > 0 ? [Invariant($"{{ case: L, uniform: {parapet} kN/m, cantilever: {root} }}")] : []);
        return $"{Grid()}, storeys: [4 m, 3 m], base: fixed, beams: 300x500, slab: {{ thickness: 120{DrawTransfer()} }},"
            + $" columns: [{Sides(400, 500)}, {{ column: {Name(0, 0)}, section: {Sides(600, 450)} }}], omit: [{string.Join(", ", omit)}],"
            + $" secondary: [{DrawSecondary()}, {DrawSecondary()}], openings: {{ bay: {well}, storey: 1 }},"
            + Invariant($" cantilevers: {{ beam: {root}, length: {length} m, storey: 1{balcony} }},")
            + $" loads: [{string.Join(", ", loads)}]";
    }

    private double[] DrawLines()
    {
        List<double> lines = [0];
        for (var bays = dice.Between(2, 4); bays > 0; bays--)
        {
            lines.Add(lines[^1] + dice.Pick(3, 4.1, 4.5, 5.3, 6));
        }

        return [.. lines];
    }

    private void AddFloors(int cutI, int cutJ)
    {
        Add(2 * Pressure, 0, x[^1], 0, y[^1]);
        Add(-Pressure, x[cutI], x[^1], y[cutJ], y[^1]);
    }

    private void Add(double pressure, double left, double right, double bottom, double top) =>
        Weights.Add(new(pressure * (right - left) * (top - bottom), (left + right) / 2, (bottom + top) / 2));

    private IEnumerable<string> DrawOmissions()
    {
        for (var columns = dice.Between(0, 2); columns > 0; columns--)
        {
            yield return $"{{ column: {Name(dice.Between(0, LastI), dice.Between(0, LastJ))} }}";
        }

        if (dice.Chance(60))
        {
            var (i, j) = (dice.Between(1, LastI - 1), dice.Between(0, LastJ - 1));
            yield return $"{{ beam: {Range(i, j, i, j + 1)}, storey: 1 }}";
        }
    }

    private string DrawSecondary()
    {
        var (i, j) = (dice.Between(0, LastI - 1), dice.Between(0, LastJ - 1));
        var bays = Range(i, j, dice.Between(i + 1, LastI), j + 1);
        return Invariant($"{{ bay: {bays}, along: {DrawAxis()}, count: {dice.Between(1, 2)}, section: 200x400 }}");
    }

    private string DrawTransfer() => dice.Chance(30) ? $", transfer: one-way, direction: {DrawAxis()}" : "";

    private string DrawAxis() => dice.Chance(50) == isTurned ? "x" : "y";

    private string Sides(int alongX, int alongY) =>
        isTurned ? Invariant($"{alongY}x{alongX}") : Invariant($"{alongX}x{alongY}");

    private string Grid()
    {
        static IEnumerable<string> Bays(double[] lines) =>
            lines.Zip(lines.Skip(1), (from, to) => Invariant($"{to - from:0.0} m"));

        var first = string.Join(", ", isMirrored ? Bays(x).Reverse() : Bays(x));
        var second = string.Join(", ", Bays(y));
        return isTurned ? $"grid: {{ x: [{second}], y: [{first}] }}" : $"grid: {{ x: [{first}], y: [{second}] }}";
    }

    private string Range(int fromI, int fromJ, int toI, int toJ) => $"{Name(fromI, fromJ)}-{Name(toI, toJ)}";

    private string Name(int i, int j)
    {
        var along = isMirrored ? LastI - i : i;
        return isTurned ? Invariant($"{(char)('A' + along)}{j + 1}") : Invariant($"{(char)('A' + j)}{along + 1}");
    }
}
