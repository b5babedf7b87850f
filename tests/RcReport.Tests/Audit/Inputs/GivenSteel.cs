using RcReport.Tests.Release;

namespace RcReport.Tests.Audit;

/// <summary>
/// Bars by zone, as a hurried engineer would give them: from a rough lever arm, now a little short and now generous,
/// so that many beams lie close to the line between pass and fail.
/// </summary>
internal sealed class GivenSteel(Dice dice, BeamInput beam)
{
    private static readonly int[] Sizes = [13, 16, 19, 22, 25];

    public List<string> Keys()
    {
        var spans = beam.Analyse()[0].Spans;
        var size = Math.Clamp(((int)beam.Shape.H / 200) + dice.Between(-1, 0), 1, Sizes.Length - 1);
        var zones = new List<string>();
        for (var i = 0; i < beam.Supports.Count; i++)
        {
            if (beam.Supports[i].Restraint != Restraint.Free)
            {
                zones.Add($"support{i + 1}: {SupportZone(spans, i, size)}");
            }
        }

        for (var i = 0; i < spans.Count; i++)
        {
            zones.Add($"span{i + 1}: {SpanZone(spans[i], size)}");
        }

        List<string> keys = [$"bars: {{ {string.Join(", ", zones)} }}"];
        if (dice.Chance(50))
        {
            keys.Add(Stirrups());
        }

        return keys;
    }

    private string SupportZone(IReadOnlyList<Span> spans, int support, int size)
    {
        var zone = new List<Demand>();
        if (support > 0)
        {
            zone.AddRange(spans[support - 1].Stations(4).TakeLast(2).Select(x => spans[support - 1].At(x)));
        }

        if (support < spans.Count)
        {
            zone.AddRange(spans[support].Stations(4).Take(2).Select(x => spans[support].At(x)));
        }

        var hogging = zone.Max(demand => demand.Hogging);
        var reversal = beam.Basis.System == FrameSystem.None ? 0 : hogging / 2;
        var sagging = Math.Max(reversal, zone.Max(demand => demand.Sagging));
        return $"{{ top: {Bars(hogging, size)}, bottom: {Bars(sagging, size)}{SideBars()} }}";
    }

    private string SpanZone(Span span, int size)
    {
        var sagging = span.Stations(8).Max(x => span.At(x).Sagging);
        var hogging = span.Stations(4).Skip(1).Take(3).Max(x => span.At(x).Hogging);
        return $"{{ top: {Bars(hogging, size)}, bottom: {Bars(sagging, size)}{SideBars()} }}";
    }

    private string SideBars()
    {
        var isTwisted = beam.Loads.Any(load => load.Form is LoadForm.SpreadTorque or LoadForm.PointTorque);
        var count = beam.Shape.H > 650 ? 4 : 2;
        return isTwisted ? $", side: {count}D13" : "";
    }

    private string Bars(double moment, int usualSize)
    {
        var size = dice.Chance(15) ? usualSize - 1 : usualSize;
        var db = Sizes[size];
        var d = beam.Shape.H - 70;
        var forStrength = moment / (0.85 * beam.Basis.Fy * 0.88 * d) * dice.Between(92, 130) / 100;
        var area = Math.Max(forStrength, FlexureRules.LeastSteel(beam.Basis, beam.Shape.Bw, d));
        var count = Math.Max(2, (int)Math.Ceiling(area / (Math.PI * db * db / 4)));
        var room = (int)((beam.Shape.Bw - (2 * beam.Basis.Cover)) / (db + dice.Pick(26, 30, 45)));
        var smaller = Sizes[Math.Max(0, size - 1)];
        if (count > Math.Max(2, room))
        {
            var outer = Math.Max(2, Math.Min(room, count - 2));
            return $"[{outer}D{db}, {Math.Max(2, count - outer)}D{dice.Pick(db, db, smaller)}]";
        }

        var isMixed = count > 2 && smaller < db && dice.Chance(25);
        return isMixed ? $"{{ bars: [2D{db}, {count - 2}D{smaller}] }}" : $"{count}D{db}";
    }

    private string Stirrups()
    {
        var legs = beam.Shape.Bw >= 350 ? dice.Pick(2, 2, 3, 4) : dice.Pick(2, 2, 2, 3);
        var size = dice.Pick("D10", "D10", "D10", "D13", "P10", "P8");
        var atSupports = beam.Basis.IsSpecial ? dice.Pick(75, 90, 100) : dice.Pick(75, 100, 125, 150);
        var inSpans = atSupports + dice.Pick(0, 25, 50, 100);
        return $"stirrups: {{ support: {legs}{size}-{atSupports}, span: {dice.Pick(2, legs)}{size}-{inSpans} }}";
    }
}
