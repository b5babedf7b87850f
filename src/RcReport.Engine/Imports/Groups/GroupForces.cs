using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Imports.Spans;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Imports.Groups;

/// <summary>The range of the clear spans in a group, in mm.</summary>
internal sealed record ClearSpans(ImportedSpan ShortestSpan, double Shortest, double Longest);

/// <summary>The worst forces of a group's spans, as those of one beam. Forces are in N and mm.</summary>
/// <param name="Group">The group.</param>
/// <param name="Spans">The factored forces of each span.</param>
/// <param name="Gravity">Each span under the gravity load that goes with the earthquake; empty where that is not wanted.</param>
internal sealed record GroupForces(
    ImportGroup Group,
    IReadOnlyList<SpanForces> Spans,
    IReadOnlyList<SpanForces> Gravity
)
{
    // A clear span outside these comes from a wrong unit.
    private const double MinimumClearSpan = 10;
    private const double MinimumUnplacedSpan = 100;
    private const double MaximumClearSpan = 100_000;

    /// <summary>Spans or shears that differ by no more than this are the same.</summary>
    private const double Tolerance = 1;

    public GroupEnvelope Envelope { get; } = GroupEnvelope.Of(Spans.Select(span => span.Envelope));

    public ClearSpans ClearSpans => field ??= MeasureSpans(Group);

    /// <summary>What is known before the group meets its neighbours.</summary>
    public GivenForces Given => field ??= ToGiven();

    public static GroupForces Of(ImportGroup group)
    {
        RefuseShortCurves(group);
        MeasureSpans(group);

        var beam = group.Beam;
        var hingeLength = SupportZone.HingeLength(beam, beam.Section!.Height.Value);
        var isCantilever = group.IsCantilever;
        var curves = group.Spans.Select(span => SpanCurves.Of(span, hingeLength, isCantilever)).ToList();
        var cases = group.Cases;
        var combinations = RecordCombinations(new Worksheet(), group);
        var factored = curves.ConvertAll(span =>
            combinations is null ? span.Under(cases.Factored) : span.Under(cases.ByCase, combinations.All)
        );

        // Capacity design needs the gravity shear, which the table gives unless the user does.
        var needsGravity = beam.HasHinges && !isCantilever && group.Setting.GravityLoad is null;
        return new GroupForces(group, factored, needsGravity ? UnderGravity(group, curves) : []);
    }

    /// <summary>Null where the table's own combinations are taken.</summary>
    public static LoadCombinations? RecordCombinations(Worksheet book, ImportGroup group) =>
        group.Cases.ByCase.Count == 0 ? null : new LoadCombinations(book, group.Basis, [.. group.Cases.ByCase.Keys]);

    private static List<SpanForces> UnderGravity(ImportGroup group, List<SpanCurves> curves)
    {
        if (group.Cases.Gravity is { } combination)
        {
            return curves.ConvertAll(span => span.Under([combination]));
        }

        var service = group.Cases.Service;
        if (service.Count == 0)
        {
            return [];
        }

        var factors = new LoadCombinations(new Worksheet(), group.Basis, [.. service.Keys]);
        var deadFactor = factors.WithEarthquake(dead: 1, live: 0).Value;
        var liveFactor = factors.WithEarthquake(dead: 0, live: 1).Value;
        var withEarthquake = new Combination((LoadCase.D, deadFactor), (LoadCase.L, liveFactor));
        return curves.ConvertAll(span => span.Under(service, [withEarthquake]));
    }

    /// <summary>A lone frame with two stations is most likely what is left of a filtered table.</summary>
    private static void RefuseShortCurves(ImportGroup group)
    {
        foreach (var span in group.Spans)
        {
            var isLone = span is { IsPlaced: false, IsCantilever: false, Pieces.Count: 1, Doubt: SpanDoubt.None };
            var isWhole = span.BeyondLeft is null && span.BeyondRight is null;
            var minimum = isLone && isWhole && !span.Pieces[0].Frame.HasEndsOnly ? 3 : 2;
            if (span.Frames.FirstOrDefault(frame => frame.StationCount < minimum) is { } frame)
            {
                var output = group.Table.Cases[frame.Rows[0].Case].Name;
                throw new InputException(frame.At, new("errors.few_stations", frame.Title, output));
            }
        }
    }

    private static ClearSpans MeasureSpans(ImportGroup group)
    {
        // Without geometry, stations start at a column's face where the model has end offsets, and else at its centre.
        double ClearSpanOf(ImportedSpan span)
        {
            var startsAtCentre = !span.IsPlaced && Math.Max(span.Left.Inset, span.Right.Inset) < Tolerance;
            var columnDepth = startsAtCentre ? group.Setting.ColumnDepth?.Value ?? 0 : 0;
            return span.ClearLength - (span.IsCantilever ? columnDepth / 2 : columnDepth);
        }

        var shortestSpan = group.Spans.MinBy(ClearSpanOf)!;
        var shortest = ClearSpanOf(shortestSpan);
        var isGiven = group.Setting.ClearSpan is not null && shortestSpan.ClearLength >= MinimumClearSpan;
        var minimum = shortestSpan.IsPlaced ? MinimumClearSpan : MinimumUnplacedSpan;
        if (!isGiven && (shortest < minimum || shortest > MaximumClearSpan))
        {
            var frame = shortestSpan.Pieces[0].Frame;
            throw new InputException(frame.At, new("errors.frame_length", frame.Label, new Amount(shortest, Unit.M)));
        }

        return new ClearSpans(shortestSpan, Math.Round(shortest, 3), Math.Round(group.Spans.Max(ClearSpanOf), 3));
    }

    /// <summary>Sway shear is greatest in the shortest span, and gravity shear in the longest.</summary>
    private GivenForces ToGiven()
    {
        var setting = Group.Setting;
        var endShears = Gravity.SelectMany(span => new[] { span.Left.Shear, span.Right.Shear }).ToList();
        var spansDiffer = setting.ClearSpan is null && ClearSpans.Longest > ClearSpans.Shortest + Tolerance;
        if (spansDiffer && setting.GravityLoad is { Value: var wu })
        {
            endShears = [wu * ClearSpans.Shortest / 2, wu * ClearSpans.Longest / 2];
        }

        // Vc is lost soonest at the end that has least gravity shear.
        var endsDiffer = endShears.Count > 0 && endShears.Min() < endShears.Max() - Tolerance;
        var ends = ForcesIn(PlaceKind.Support) with { MinimumGravityShear = endsDiffer ? endShears.Min() : null };
        var middle = ForcesIn(PlaceKind.Span);
        return setting with
        {
            Stations = Group.IsCantilever ? [ends, middle] : [ends, middle, ends],
            IsCantilever = Group.IsCantilever,
            ClearSpan = setting.ClearSpan ?? ClearSpans.Shortest,
            LongestClearSpan = spansDiffer ? ClearSpans.Longest : null,
            Service = Group.Cases.Service.Count == 0 ? null : new GroupService(Group).Find(),
            IsImported = true,
            ResistsLateralLoad = Group.Cases.HaveLateralLoad,
        };
    }

    /// <summary>Sagging and compression are positive.</summary>
    private StationForces ForcesIn(PlaceKind zone)
    {
        Measure? Signed(Extreme force, int sign) => Envelope[zone, force] is { } origin ? sign * origin.Value : null;
        Measure?[] moments = [Signed(Extreme.Sagging, +1), Signed(Extreme.Hogging, -1)];
        var shear = Signed(Extreme.Shear, +1) ?? 0;
        var torque = Signed(Extreme.Torque, +1);
        var tension = Signed(Extreme.Tension, -1);
        var compression = Signed(Extreme.Compression, +1);

        // Compression alone would be counted on to restore Vc, though some case may have none.
        var leastAxial = tension is null && compression is not null ? new Measure(0) : tension;
        var forces = new SectionForces([.. moments.OfType<Measure>()], shear, torque, leastAxial)
        {
            OtherAxial = compression,
        };
        return new StationForces(forces, new Dictionary<LoadCase, SectionForces>())
        {
            GravityShear =
                Gravity.Count == 0 ? null : Gravity.Max(span => span.Envelope[zone, Extreme.Shear]?.Value ?? 0),
        };
    }
}
