using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Imports;

/// <summary>Where a group's forces come from. <paramref name="Combinations"/> is null where the table's own were taken.</summary>
internal sealed record ImportedForces(ImportGroup Group, GroupEnvelope Envelope, LoadCombinations? Combinations)
    : IForceOrigin;

/// <summary>Envelopes a group's frames, and designs one beam for them all. Forces are in N and mm.</summary>
internal sealed class GroupDesign
{
    /// <summary>Weak-axis forces above this share of the main ones are worth a warning.</summary>
    private const double NotableWeakAxis = 0.1;

    /// <summary>A frame shorter than this share of the longest may have lost rows.</summary>
    private const double UnlikeLengths = 0.8;

    // A clear span outside these comes from a wrong unit.
    private const double MinimumClearSpan = 100;
    private const double MaximumClearSpan = 100_000;

    /// <summary>Spans or shears that differ by no more than this are the same.</summary>
    private const double Tolerance = 1;

    private readonly ImportGroup group;
    private readonly double hingeLength;
    private readonly GroupEnvelope envelope;

    /// <summary>The envelope of the gravity load that goes with the earthquake, for each frame.</summary>
    private readonly List<GroupEnvelope> gravity = [];

    /// <summary>That load's shear at every end of every frame.</summary>
    private readonly List<double> gravityEndShears = [];

    private GroupDesign(ImportGroup group, double hingeLength)
    {
        this.group = group;
        this.hingeLength = hingeLength;
        envelope = new GroupEnvelope(hingeLength);
    }

    private bool HasHinges => group.Basis.HasHinges;

    public static BeamResult Calculate(ImportGroup group)
    {
        var basis = group.Basis;
        var hingeLength = basis.HasHinges ? SupportZone.HingeLength(basis, basis.Section!.Height.Value) : 0;
        return new GroupDesign(group, hingeLength).Design();
    }

    private BeamResult Design()
    {
        // The design's book does not exist yet, so the combinations are recorded in it afterwards.
        var combinations = RecordCombinations(new Worksheet());
        foreach (var frame in group.Frames)
        {
            AddFrame(new FrameCurves(frame), combinations);
        }

        var spans = MeasureSpans();
        var result = new BeamResult(group.Basis with { Forces = ForcesToDesignFor(spans) });
        result.Origin = new ImportedForces(group, envelope, RecordCombinations(result.Book));
        RecordEnvelope(result.Book);
        WarnOfWeakAxis(result.Book);
        WarnOfDoubtfulSpans(result.Book, spans);
        return result;
    }

    /// <summary>Null where the table's own combinations are taken.</summary>
    private LoadCombinations? RecordCombinations(Worksheet book) =>
        group.ByCase.Count == 0 ? null : new LoadCombinations(book, group.Basis, [.. group.ByCase.Keys]);

    private void AddFrame(FrameCurves curves, LoadCombinations? combinations)
    {
        var factored = combinations is null
            ? group.Factored.SelectMany(curves.Of)
            : curves.Combine(group.ByCase, combinations.All);
        foreach (var curve in factored)
        {
            envelope.Add(curve);
        }

        // Capacity design needs the gravity shear, which the table gives unless the user does.
        if (!HasHinges || group.Setting.GravityLoad is not null)
        {
            return;
        }

        if (combinations is not null)
        {
            var deadFactor = combinations.WithEarthquake(dead: 1, live: 0).Value;
            var liveFactor = combinations.WithEarthquake(dead: 0, live: 1).Value;
            AddGravity(curves.Combine(group.ByCase, [new((LoadCase.D, deadFactor), (LoadCase.L, liveFactor))]));
        }
        else if (group.Gravity is not null)
        {
            AddGravity(curves.Of(group.Gravity));
        }
    }

    private void AddGravity(List<ForceCurve> curves)
    {
        var ofFrame = new GroupEnvelope(hingeLength);
        curves.ForEach(ofFrame.Add);
        gravity.Add(ofFrame);
        gravityEndShears.Add(curves.Max(curve => Math.Abs(curve.Rows[0].V)));
        gravityEndShears.Add(curves.Max(curve => Math.Abs(curve.Rows[^1].V)));
    }

    private double ClearSpanOf(FrameForces frame)
    {
        var withinColumns = frame.StartsAtColumnCentre ? group.Setting.ColumnDepth?.Value ?? 0 : 0;
        return frame.LastStation - frame.FirstStation - withinColumns;
    }

    private ClearSpans MeasureSpans()
    {
        var shortestFrame = group.Frames.MinBy(ClearSpanOf)!;
        var shortest = ClearSpanOf(shortestFrame);
        if (group.Setting.ClearSpan is null && shortest is < MinimumClearSpan or > MaximumClearSpan)
        {
            var length = new Amount(shortest, Unit.M);
            throw new InputException(shortestFrame.At, new("errors.frame_length", shortestFrame.Label, length));
        }

        return new ClearSpans(shortestFrame, Math.Round(shortest, 3), Math.Round(group.Frames.Max(ClearSpanOf), 3));
    }

    /// <summary>Sway shear is greatest in the shortest frame, and gravity shear in the longest.</summary>
    private GivenForces ForcesToDesignFor(ClearSpans spans)
    {
        double? longest = null;
        var endShears = gravityEndShears;
        var spansDiffer = group.Setting.ClearSpan is null && spans.Longest > spans.Shortest + Tolerance;
        if (spansDiffer && group.Setting.GravityLoad is { Value: var wu })
        {
            longest = spans.Longest;
            endShears = [wu * spans.Shortest / 2, wu * spans.Longest / 2];
        }

        // Vc is lost soonest at the end that has least gravity shear.
        var endsDiffer = endShears.Count > 0 && endShears.Min() < endShears.Max() - Tolerance;
        var ends = ForcesIn(PlaceKind.Support) with { MinimumGravityShear = endsDiffer ? endShears.Min() : null };
        return group.Setting with
        {
            Stations = [ends, ForcesIn(PlaceKind.Span), ends],
            ClearSpan = group.Setting.ClearSpan ?? spans.Shortest,
            LongestClearSpan = longest,
            IsImported = true,
        };
    }

    /// <summary>Sagging and compression are positive.</summary>
    private StationForces ForcesIn(PlaceKind zone)
    {
        Measure? Signed(Extreme force, int sign) => envelope[zone, force] is { } origin ? sign * origin.Value : null;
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
            GravityShear = gravity.Count == 0 ? null : gravity.Max(frame => frame[zone, Extreme.Shear]?.Value ?? 0),
        };
    }

    private void RecordEnvelope(Worksheet book)
    {
        var sheet = book.Open("envelope");
        sheet.Analysis("M_neg", envelope.Greatest(Extreme.Hogging), Unit.KNm);
        sheet.Analysis("M_pos", envelope.Greatest(Extreme.Sagging), Unit.KNm);
        sheet.Analysis("V", envelope.Greatest(Extreme.Shear), Unit.KN);
        sheet.Analysis("T", envelope.Greatest(Extreme.Torque), Unit.KNm);
    }

    private void WarnOfWeakAxis(Worksheet book)
    {
        var mainMoment = Math.Max(envelope.Greatest(Extreme.Hogging), envelope.Greatest(Extreme.Sagging));
        var mainShear = envelope.Greatest(Extreme.Shear);
        var weakMoment = envelope.Greatest(Extreme.WeakMoment);
        var weakShear = envelope.Greatest(Extreme.WeakShear);
        if (weakMoment > NotableWeakAxis * mainMoment || weakShear > NotableWeakAxis * mainShear)
        {
            book.Warn("warnings.weak_axis", new Amount(weakMoment, Unit.KNm), new Amount(weakShear, Unit.KN));
        }
    }

    private void WarnOfDoubtfulSpans(Worksheet book, ClearSpans spans)
    {
        var areFacesUnknown = group.Setting is { ClearSpan: null, ColumnDepth: null };
        if (HasHinges && areFacesUnknown && spans.ShortestFrame.StartsAtColumnCentre)
        {
            book.Warn("warnings.centre_line_span");
        }

        if (spans.Shortest < UnlikeLengths * spans.Longest)
        {
            var shortest = new Amount(spans.Shortest, Unit.M);
            var longest = new Amount(spans.Longest, Unit.M);
            book.Warn("warnings.unlike_lengths", spans.ShortestFrame.Title, shortest, longest);
        }
    }

    /// <summary>The range of the clear spans in a group, as its table gives them.</summary>
    private sealed record ClearSpans(FrameForces ShortestFrame, double Shortest, double Longest);
}
