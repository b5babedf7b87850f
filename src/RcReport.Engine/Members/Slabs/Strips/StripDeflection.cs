using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Slabs.Strips;

/// <summary>A section, and its moments per unit of width under the unfactored dead load and live load.</summary>
internal sealed record BentSection(StripSection Steel, Expr Dead, Expr Live);

/// <summary>A strip under its service loads.</summary>
/// <param name="Span">The length that the limits are shares of.</param>
/// <param name="Sections">The span's section, and then that of the supports if they hog. A cantilever has its root's alone.</param>
/// <param name="DeadSag">The elastic deflection under dead load, for a rigidity E·I per unit of width.</param>
/// <param name="LiveSag">Likewise under live load.</param>
internal sealed record ServiceStrip(
    Step Span,
    IReadOnlyList<BentSection> Sections,
    Func<Expr, Expr> DeadSag,
    Func<Expr, Expr> LiveSag
)
{
    public bool IsCantilever { get; init; }

    /// <summary>Its only live load is that of a roof.</summary>
    public bool IsRoof { get; init; }
}

/// <summary>Checks a strip's deflection. Each level of load has its own effective inertia, as in a beam.</summary>
internal sealed class StripDeflection(Worksheet book, SlabStrip strip, DeflectionOptions options)
{
    private readonly Edition code = strip.Basis.Code;
    private readonly MaterialSteps materials = strip.Materials;

    private Source InertiaClause => code.Cite(ServiceRules.EffectiveInertiaClause);

    public void Record(ServiceStrip service)
    {
        var limits = DeflectionLimits.Record(book, code, options, [service.IsRoof ? LoadCase.Lr : LoadCase.L]);
        var sheet = book.Open("stiffness", StripFamilies.Stiffness);
        sheet.Group.Caption = new Message("slabs.main_strip");
        var h = strip.Thickness;
        var ig = sheet.Step("Ig", strip.Width * Pow(h, 3) / 12, Source.Geometry);
        var mcr = sheet.Step("Mcr", code.Service.CrackingMoment(materials.Fr, ig, h / 2), InertiaClause);
        var rigidity = materials.Ec * ig / strip.Width;
        var dead = sheet.Step("Delta_gD", service.DeadSag(rigidity), Source.Elasticity, Unit.Mm, "Delta_g_D");
        var live = sheet.Step("Delta_gL", service.LiveSag(rigidity), Source.Elasticity, Unit.Mm, "Delta_g_L");
        var sections = service
            .Sections.Select((section, index) => RecordSection(sheet, section, index == 0, mcr))
            .ToList();

        if (sections.TrueForAll(section => section.Icr is null))
        {
            sheet.Remark("remarks.slab_uncracked");
        }

        var table = sheet.Table("slabs.load_level");
        Step RecordLevel(string name, string caption, Func<Expr, Expr, Expr> combine)
        {
            var row = table.Row($"_{name}", new Message(caption));
            var ie = RecordInertia(row, sections, combine, ig, mcr);
            return row.Step(
                "Delta",
                ie is null ? combine(dead, live) : combine(dead, live) * ig / ie,
                Source.Elasticity
            );
        }

        var underDead = RecordLevel("D", "levels.D", (ofDead, _) => ofDead);
        var underSustained = RecordLevel("sus", "levels.sus", (ofDead, ofLive) => ofDead + (limits.Sustained * ofLive));
        var underAll = RecordLevel("DL", "levels.DL", (ofDead, ofLive) => ofDead + ofLive);
        table.Worked = table.Rows[^1];

        var checks = book.Open(StripFamilies.Deflection);
        var length = service.IsCantilever
            ? limits.RecordCantileverLength(checks, service.Span, h, options)
            : service.Span;
        limits.Check(checks, length, () => null, new(underDead, underAll, underSustained), Remedy.LargerSection);
    }

    private Expr OverWidth(Expr moment) => moment.IsZero ? 0 : moment * strip.Width;

    /// <summary>A section that does not crack needs no cracked inertia.</summary>
    private ServedSection RecordSection(Sheet whole, BentSection section, bool isFirst, Step mcr)
    {
        var suffix = isFirst ? "" : "_support";
        var sheet = whole.For(suffix, isFirst ? null : new Message("slabs.at_support"));
        var dead = sheet.Step("M_D", OverWidth(section.Dead), Source.Statics, Unit.KNm);
        var live = sheet.Step("M_L", OverWidth(section.Live), Source.Statics, Unit.KNm);
        var largest = Max(dead, dead + live);
        var keepsGrossInertia = code.Service.EffectiveInertia(largest, mcr, ig: 1, icr: 0.5).Value == 1;
        if (keepsGrossInertia)
        {
            return new ServedSection(suffix, dead, live, Icr: null);
        }

        var steel = materials.ModularRatio! * section.Steel.As;
        var d = section.Steel.D!;
        var b = strip.Width;
        var x = sheet.Step("x", steel / b * (Sqrt(1 + (2 * b * d / steel)) - 1), Source.Elasticity);
        return new ServedSection(
            suffix,
            dead,
            live,
            sheet.Step("Icr", (b * Pow(x, 3) / 3) + (steel * Sq(d - x)), Source.Elasticity)
        );
    }

    /// <summary>Null where no section cracks under the whole load, so that the gross inertia holds throughout.</summary>
    private Step? RecordInertia(
        Sheet row,
        List<ServedSection> sections,
        Func<Expr, Expr, Expr> combine,
        Step ig,
        Step mcr
    )
    {
        var cracks = sections.Exists(section => section.Icr is not null);
        List<Step> inertias = [];
        foreach (var section in sections)
        {
            var ma = row.Step($"Ma{section.Suffix}", combine(section.Dead, section.Live), Source.Statics);
            if (cracks)
            {
                var inertia = section.Icr is null ? ig : code.Service.EffectiveInertia(ma, mcr, ig, section.Icr);
                inertias.Add(row.Step($"Ie{section.Suffix}", inertia, InertiaClause));
            }
        }

        return inertias is [var inSpan, var atSupport]
            ? row.Step(
                "Ie_mean",
                code.Service.AveragedInertia(inSpan, [atSupport]),
                code.Cite(ServiceRules.AveragedInertiaClause),
                symbol: "Ie_m"
            )
            : inertias.FirstOrDefault();
    }

    /// <summary>A section's service moments over the strip's width, and its cracked inertia if it cracks.</summary>
    private sealed record ServedSection(string Suffix, Step Dead, Step Live, Step? Icr);
}
