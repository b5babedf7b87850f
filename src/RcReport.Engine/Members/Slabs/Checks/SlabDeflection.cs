using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Checks;

/// <summary>Describes a panel under service loads, as the strip along its main direction, and checks its deflection.</summary>
internal sealed class SlabDeflection(
    Worksheet book,
    PreparedSlab panel,
    IReadOnlyDictionary<SlabLayer, StripSection> sections
)
{
    /// <summary>A fixed edge with no load beyond it holds the span this far between fixed and pinned.</summary>
    private const double HalfFixed = 0.5;

    private readonly SolidSlab slab = panel.Slab;
    private readonly SlabLoads loads = panel.Loads;
    private readonly Step l = panel.Length;

    public void Check()
    {
        var service = slab.Action == SlabAction.Cantilever ? OfCantilever() : OfPanel();
        if (slab.Behind is { } behind)
        {
            service = new RootTurn(book.Open("root", SlabFamilies.Sag), panel, behind).AddTo(service);
        }
        else if (slab.Action == SlabAction.Cantilever || (slab.IsInFrame && slab.Twists))
        {
            book.Skip("skip.slab_root");
        }

        new StripDeflection(book, panel.Strip, slab.Deflection).Record(service with { IsRoof = slab.IsRoof });
    }

    private ServiceStrip OfCantilever()
    {
        Expr Moment(Expr q, Expr w) => Times(q, Sq(l) / 2) + Times(w, l);
        Expr Sag(Expr q, Expr w, Expr ei) => Times(q, Pow(l, 4) / (8 * ei)) + Times(w, Pow(l, 3) / (3 * ei));

        var root = sections[new(panel.MainAxis, IsSupport: true)];
        var section = new BentSection(root, Moment(loads.Dead, loads.DeadAtTip), Moment(loads.Live, loads.LiveAtTip));
        return new(l, [section], ei => Sag(loads.Dead, loads.DeadAtTip, ei), ei => Sag(loads.Live, loads.LiveAtTip, ei))
        {
            IsCantilever = true,
        };
    }

    private ServiceStrip OfPanel()
    {
        var sheet = book.Open("sag", SlabFamilies.Sag);
        var turnsUnderDead = slab.Method == SlabMethod.PbiElastic ? HalfFixed : HalfFixed * (1 - slab.Balance);
        var turnsUnderLive = panel.Load.IsPatterned ? HalfFixed : turnsUnderDead;
        var ofDead = RecordFactor(sheet, "k_D", turnsUnderDead, turnsUnderLive == turnsUnderDead ? "k" : "k_D");
        var ofLive = turnsUnderLive == turnsUnderDead ? ofDead : RecordFactor(sheet, "k_L", turnsUnderLive, "k_L");
        Expr Sag(Expr factor, Expr q, Expr ei) => q.IsZero ? 0 : factor * q * Pow(l, 4) / ei;

        var spanning = ByAxis.Axes.Where(axis => slab.Edges[axis].HeldCount == 2 && (slab.StripAxis ?? axis) == axis);
        var span = spanning.Select(axis => panel.Size[axis]).MinBy(size => size.Value);
        return new(
            LimitedLength(sheet, span),
            BentSections(),
            ei => Sag(ofDead, loads.Dead, ei),
            ei => Sag(ofLive, loads.Live, ei)
        )
        {
            IsCantilever = span is null,
        };
    }

    /// <summary>A panel with one free edge may sag along that edge as a span does, but no more than one of twice its depth.</summary>
    private Step LimitedLength(Sheet sheet, Step? span)
    {
        if (span is null)
        {
            return l;
        }

        return span.Value > 2 * l.Value ? sheet.Step("l_limit", 2 * l, Source.Practice, Unit.M, "l_close") : span;
    }

    /// <summary>The service moments are the factored ones in proportion. A section that hardly bends is left out.</summary>
    private List<BentSection> BentSections()
    {
        var axis = panel.MainAxis;
        var moments = panel.Moments[axis];
        BentSection Of(bool isSupport, Expr moment) =>
            new(
                sections[new(axis, isSupport)],
                Times(loads.Dead, moment / panel.Load.Pressure),
                Times(loads.Live, moment / panel.Load.Pressure)
            );

        if (slab.Twists)
        {
            var isHogging = moments.OnTop[0].Value > moments.OnBottom[0].Value;
            return [Of(isHogging, isHogging ? moments.OnTop[0] : moments.OnBottom[0])];
        }

        var inSpan = Of(isSupport: false, moments.Span!);
        return moments.Support is { } support ? [inSpan, Of(isSupport: true, support)] : [inSpan];
    }

    /// <summary>The coefficient of the sag, some way from that of the panel as it is held to that with its edges pinned.</summary>
    private Expr RecordFactor(Sheet sheet, string name, double turning, string symbol)
    {
        var held = panel.Factors.Sag;
        if (turning == 0 || panel.Released is not { } released)
        {
            return held.Exact ?? sheet.Solved(name, held.Value, Unit.None, SlabMoments.PlateTheory, [l], symbol);
        }

        return sheet.Solved(
            name,
            double.Lerp(held.Value, released.Sag.Value, turning),
            Unit.None,
            Source.Elasticity,
            [l],
            symbol
        );
    }

    /// <summary>A load that is absent leaves no term.</summary>
    private static Expr Times(Expr load, Expr factor) => load.IsZero ? 0 : load * factor;
}
