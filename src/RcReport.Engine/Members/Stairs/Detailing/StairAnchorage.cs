using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Members.Stairs.Checks;
using RcReport.Engine.Members.Stairs.Model;

namespace RcReport.Engine.Members.Stairs.Detailing;

/// <summary>Builds a stair's bars, and checks them as built: beyond each kink, and in the supports.</summary>
internal sealed class StairAnchorage(Worksheet book, CheckedStair result)
{
    private readonly PreparedStair prepared = result.Prepared;
    private readonly Stair stair = result.Prepared.Stair;
    private readonly Edition code = result.Prepared.Stair.Code;
    private readonly StairLayers<StripSection> sections = result.Sections;

    private Source EdgeClause => code.Cite(SlabRules.EdgeClauseFor(isTwoWay: false));

    public StairCage Record()
    {
        var lengths = book.Open("development", StairFamilies.Development);
        var ofBottom = RecordDevelopment(lengths, "bottom", sections.Bottom);
        var needsTop = stair.Foot.Landing is not null || stair.HasFixedEnd;
        var ofTop = needsTop ? RecordDevelopment(lengths, "top", sections.Top) : null;

        var layers = new StairLayers<SpacedBars>(sections.Bottom.Bars, sections.Top.Bars, sections.Distribution.Bars);
        var cage = new StairCage(stair, prepared.Strip.Thickness.Value, layers);
        cage.Build(ofBottom.Value, ofTop?.Value ?? 0);
        foreach (var crossing in cage.Crossings)
        {
            CheckKink(crossing, crossing.Role == StairRole.Bottom ? ofBottom : ofTop!);
        }

        CheckEnds(cage.Profile, ofBottom, ofTop);
        return cage;
    }

    /// <summary>Both layers count as top bars in a thick slab, since the bottom ones anchor at the top of the upper kink.</summary>
    private Step RecordDevelopment(Sheet sheet, string name, StripSection section)
    {
        var source = section.Bars.Size.IsPlain ? Source.Practice : code.Cite(AnchorageRules.DevelopmentClause);
        if (section.Bars.Size.IsPlain)
        {
            book.Skip("skip.plain_anchorage");
        }

        return sheet
            .For($"_{name}", new Message($"stairs.{name}"))
            .Step("ld", prepared.Strip.Development(section, isTop: true), source);
    }

    private void CheckKink(Crossing crossing, Step ld)
    {
        var name = crossing.Role == StairRole.Bottom ? "upper_kink" : "lower_kink";
        var sheet = book.Open(name, StairFamilies.Kink).For("", new Message($"stairs.{name}"));
        var built = sheet.Solved("la", crossing.Length, Unit.Mm, Source.Geometry, [ld, prepared.Strip.Thickness]);
        sheet.RequireAtLeast("crossing", built, ld, EdgeClause);
    }

    /// <summary>The longest ld of the bottom bars, at a pinned end or at the inflection near a fixed one. φMn and the whole reaction are safe.</summary>
    private Expr LongestLength(StairEnd end, Step reaction)
    {
        var bottom = sections.Bottom;
        var shear = reaction * prepared.Strip.Width;
        return end.IsFixed
            ? code.Anchorage.MaximumLengthAtInflection(bottom.PhiMn!, shear, bottom.D!, bottom.Db)
            : code.Anchorage.MaximumLengthAtSimpleSupport(bottom.PhiMn!, shear, isConfined: true);
    }

    private void CheckEnds(StairProfile profile, Step ofBottom, Step? ofTop)
    {
        var rules = code.Anchorage;
        var sheet = book.Open("ends", StairFamilies.Ends);
        var room = prepared.Shape.SupportWidth - Mm(rules.HookTailCover);
        var isCutShort = profile.BarEnd < profile.Span - profile.BarStart;
        var embedment = sheet.Step("le", isCutShort ? Min(room, prepared.Shape.Going) : room, Source.Geometry);
        sheet.RequireAtLeast("into_support", embedment, Mm(rules.MinimumEmbedment), EdgeClause);

        Expr[] limits =
        [
            LongestLength(stair.Foot, prepared.Factored.RA),
            LongestLength(stair.Head, prepared.Factored.RB),
        ];
        var source = code.Cite(AnchorageRules.PositiveBarSizeClause);
        var longest = limits.MinBy(limit => limit.Value)!;
        sheet.RequireAtMost("bar_size", ofBottom, sheet.Step("ld_max", longest, source, Unit.Mm), source);
        if (!stair.HasFixedEnd)
        {
            return;
        }

        // The hook of a plain bar is not known to shorten its length.
        var needed = sections.Top.Bars.Size.IsPlain
            ? ofTop!
            : sheet.Step("ldh", prepared.Strip.Hook(sections.Top), code.Cite(AnchorageRules.HookClause));
        sheet.RequireAtMost("hook", needed, embedment, EdgeClause);
    }
}
