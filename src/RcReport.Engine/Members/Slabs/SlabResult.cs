using RcReport.Engine.Codes.Register;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs.Checks;
using RcReport.Engine.Members.Slabs.Design;
using RcReport.Engine.Members.Slabs.Detailing;
using RcReport.Engine.Members.Slabs.Model;

namespace RcReport.Engine.Members.Slabs;

/// <summary>A calculated panel: a member of its own, or the one that governs a type of a frame's slabs.</summary>
internal sealed class SlabResult : MemberResult
{
    private SlabResult(SolidSlab slab, string? part)
        : base(slab.Basis, part) => Slab = slab;

    public SolidSlab Slab { get; }

    /// <summary>Its moments, bars and checks; null under an edition that has no rules for solid slabs.</summary>
    public CheckedSlab? Checked { get; private set; }

    /// <summary>Its physical bars. Those of a frame's panel end at its beams, and the frame's own list joins them.</summary>
    public IReadOnlyList<BarRun> Runs =>
        field ??= Checked is null ? [] : BarRun.Listed(new PanelBars(Checked).Runs(), Slab.Code.Anchorage);

    public override bool IsDesigned => Checked?.Sections.Values.Any(section => !section.Layer.Asked.IsComplete) == true;

    public override IReadOnlyList<LoadRow> LoadRows => Checked?.Prepared.Loads.Rows ?? [];

    public override LoadCombinations? Combinations => Checked?.Prepared.Combinations;

    /// <summary>Designs what is left open, and checks the panel.</summary>
    /// <param name="slab">The panel.</param>
    /// <param name="part">Its name within a frame.</param>
    /// <param name="steel">Bars that were chosen before, which are then not designed again.</param>
    public static SlabResult Of(SolidSlab slab, string? part = null, SlabSteel? steel = null)
    {
        var result = new SlabResult(slab, part);
        if (!slab.Code.Has(SlabRules.OneWayThicknessClause))
        {
            result.Book.LeaveIncomplete("skip.slab_edition", slab.Code.Name);
            return result;
        }

        var prepared = new PreparedSlab(result.Book, slab);
        result.Checked = CheckedSlab.Record(result.Book, prepared, steel ?? SlabDesigner.Design([prepared])[0]);
        if (!slab.IsInFrame)
        {
            result.RecordQuantities(prepared);
        }

        return result;
    }

    protected override void RuleOnClauses(ClauseRegister register) =>
        SlabClauses.Rule(register, Slab, Checked?.Prepared);

    /// <summary>Concrete and formwork are between centre lines.</summary>
    private void RecordQuantities(PreparedSlab panel)
    {
        var sheet = Book.Open("quantities");
        var area = sheet.Step("formwork", panel.Size.X * panel.Size.Y, Source.Geometry, Unit.M2, "A_f");
        var volume = sheet.Step("concrete", area * panel.Strip.Thickness, Source.Geometry, Unit.M3, "V");
        var mass = sheet.Solved("steel", Runs.Sum(run => run.Mass), Unit.Kg, Source.Geometry, [area], "m_s");
        sheet.Step("steel_ratio", mass / volume, Source.Geometry, Unit.KgPerM3, "k_s");
    }
}
