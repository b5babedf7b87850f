using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Members.Stairs.Model;

namespace RcReport.Engine.Members.Stairs.Checks;

/// <summary>A stair's recorded sizes. The three lengths on plan make up the span; a landing that it lacks is a bare zero.</summary>
internal sealed class StairShape
{
    /// <summary>By habit, two risers and a going make a stride of this much, mm.</summary>
    private const double ShortestStride = 600;
    private const double LongestStride = 650;

    public required Step Width { get; init; }

    public required Step Riser { get; init; }

    public required Step Going { get; init; }

    public required Step Risers { get; init; }

    public required Step Thickness { get; init; }

    /// <summary>The width of the strip that is designed.</summary>
    public required Step Strip { get; init; }

    public required Step SupportWidth { get; init; }

    /// <summary>The cosine of the flight's slope.</summary>
    public required Step Cosine { get; init; }

    public required Expr Lower { get; init; }

    public required Step Flight { get; init; }

    public required Expr Upper { get; init; }

    public required Step Span { get; init; }

    public bool HasLandings => !Lower.IsZero || !Upper.IsZero;

    public static StairShape Record(Worksheet book, Stair stair, double thickness)
    {
        var sheet = book.Open("shape", StairFamilies.Shape);
        var width = sheet.Given("B", stair.Width, Unit.M);
        var h = stair.Thickness is { } given ? sheet.Given("h", given, Unit.Mm) : sheet.Chosen("h", thickness, Unit.Mm);
        var riser = sheet.Given("riser", stair.Riser, Unit.Mm, "r");
        var going = sheet.Given("going", stair.Going, Unit.Mm, "g");
        var risers = sheet.Given("risers", stair.Risers, Unit.None, "nr");
        var bw = sheet.GivenOr("bw", stair.SupportWidth, Stair.UsualSupportWidth, Unit.Mm);
        Expr lower = stair.Foot.Landing is { } below ? sheet.Given("l1", below, Unit.M) : (Expr)0;
        var landing = stair.Head.Landing is { } above ? sheet.Given("l_landing", above, Unit.M, "lb") : null;
        var strip = SlabStrip.RecordWidth(sheet);

        RecordStride(sheet, riser, going);
        var cosine = sheet.Step("cos_alpha", going / Sqrt(Sq(riser) + Sq(going)), Source.Geometry);
        var onPlan = landing is null ? ((risers - 1) * going) + (bw / 2) : risers * going;
        var flight = sheet.Step("l2", onPlan, Source.Geometry, Unit.M);
        Expr upper = landing is null ? (Expr)0 : sheet.Step("l3", landing - going, Source.Geometry, Unit.M);
        var whole = lower + flight + upper;
        return new StairShape
        {
            Width = width,
            Riser = riser,
            Going = going,
            Risers = risers,
            Thickness = h,
            Strip = strip,
            SupportWidth = bw,
            Cosine = cosine,
            Lower = lower,
            Flight = flight,
            Upper = upper,
            Span = sheet.Step("L", whole, Source.Geometry, Unit.M),
        };
    }

    private static void RecordStride(Sheet sheet, Step riser, Step going)
    {
        var stride = sheet.Step("stride", (2 * riser) + going, Source.Practice, symbol: "ls");
        if (stride.Value is < ShortestStride or > LongestStride)
        {
            sheet.Book.Warn(
                "warnings.stride",
                new Amount(stride.Value, Unit.Mm),
                ShortestStride,
                new Amount(LongestStride, Unit.Mm)
            );
        }
    }
}
