using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>Checks one layer of bars in bending, over the footing's whole width.</summary>
internal sealed class MatFlexure(FootingSection section, ColumnPunching punching, MatPlace place)
{
    /// <summary>A moment below this is rounding, Nmm.</summary>
    private const double NoMoment = 1000;

    private readonly PreparedFooting footing = section.Prepared;
    private readonly Edition code = section.Prepared.Code;
    private readonly Step width = section.Prepared.Size[place.Axis.Crossing()];

    /// <summary>The least area over the whole width that meets every check, mm²; 0 where the layer is not needed.</summary>
    public double NeededArea { get; private set; }

    /// <summary>The sides of the column at which some load stretches this layer.</summary>
    public List<int> StretchedSides { get; } = [];

    /// <summary>The check of its moment; null where it has none.</summary>
    public Check? Strength { get; private set; }

    public void Check()
    {
        var worst = FindMoment();
        var hasBars = place.On(footing.Footing) is not null;
        if (place.IsTop && !hasBars && worst is null)
        {
            return;
        }

        var family = place.IsTop ? FootingFamilies.TopFlexure : FootingFamilies.Flexure;
        var sheet = Open(place.IsTop ? "top" : "flexure", family);
        var mu = RecordMoment(sheet, worst);
        if (!hasBars)
        {
            sheet.Check("strength", mu!, 0, code.Cite(FootingRules.SectionsClause), FootingRemedy.OtherBars);
            NeededArea = double.Epsilon;
            return;
        }

        CheckBars(sheet, mu);
    }

    private Sheet Open(string topic, string family) => footing.Open(place, topic, family);

    private CutForce? FindMoment()
    {
        CutForce Stretching(IReaction reaction, Cut face)
        {
            var cut = place.IsTop ? reaction.WorstInHogging(face) : face;
            return new(reaction, cut, place.IsTop ? -reaction.Moment(cut) : reaction.Moment(cut));
        }

        CutForce? worst = null;
        foreach (var side in FootingSection.Sides)
        {
            if (section.Greatest([footing.Face(place.Axis, side)], Stretching) is { Value: > NoMoment } moment)
            {
                StretchedSides.Add(side);
                worst = worst is null || moment.Value > worst.Value.Value + NoMoment ? moment : worst;
            }
        }

        return worst;
    }

    private Step? RecordMoment(Sheet sheet, CutForce? worst)
    {
        if (worst is not { } moment)
        {
            sheet.Remark("remarks.footing_no_moment");
            return null;
        }

        footing.Forces.Governs(sheet, moment.Reaction.Load, isFactored: true);
        var overhang = section.RecordOverhang(sheet, moment.Cut, footing.Overhang(place.Axis, moment.Cut.Side));
        return moment.Reaction.RecordMoment(sheet, moment.Cut, overhang);
    }

    private void CheckBars(Sheet sheet, Step? mu)
    {
        var d = mu is null
            ? null
            : sheet.Step("d", section.DepthOf(place), Source.Geometry, symbol: $"d{AxisPlace.NameOf(place.Axis)}");
        var required = mu is null ? null : RecordRequired(sheet, mu, d!);
        var minimum = RecordMinimum(sheet, required);
        NeededArea = Math.Max(required?.Value ?? 0, minimum?.Value ?? 0);

        var area = RecordBars(sheet);
        if (minimum is not null)
        {
            sheet.RequireAtLeast("minimum", area, minimum, minimum.Source, FootingRemedy.OtherBars);
        }

        if (mu is null)
        {
            return;
        }

        var phiMn = RecordStrength(sheet, area, d!);
        Strength = sheet.Check("strength", mu, phiMn, code.Cite(FootingRules.SectionsClause), FootingRemedy.OtherBars);
        if (!place.IsTop)
        {
            CheckBand(Open("band", FootingFamilies.Band), area, Max(required!, minimum!));
            new NearColumn(section, punching, place).Check(area, phiMn).ForEach(check => Need(check, area));
        }
    }

    /// <summary>Where no steel is enough, this is the steel that takes the stress block down to the bars.</summary>
    private Step RecordRequired(Sheet sheet, Step mu, Step d)
    {
        var source = code.Cite(FlexureRules.StressBlockClause);
        var block = code.Flexure.BlockStress * footing.Materials.Fc;
        var rn = sheet.Step("Rn", mu / (code.Flexure.DuctilePhi * width * Sq(d)), source);
        var ratio = block / section.YieldAt(place) * (1 - Sqrt(Floored(1 - (2 * rn / block), 0)));
        return sheet.Step("As_req", ratio * width * d, source);
    }

    /// <summary>Top bars need no more than a third over what their moment asks.</summary>
    private Step? RecordMinimum(Sheet sheet, Step? required)
    {
        var ofSlab = code.Slabs.ShrinkageRatio(section.YieldAt(place)) * width * footing.Thickness;
        if (!place.IsTop)
        {
            return sheet.Step("As_min", ofSlab, code.Cite(FootingRules.MinimumSteelClause));
        }

        var waiver = code.Cite(FlexureRules.MinimumSteelWaiverClause);
        return required is null
            ? null
            : sheet.Step("As_min", code.Flexure.WaivedMinimumSteel(ofSlab, required), waiver);
    }

    private Step RecordBars(Sheet sheet)
    {
        var bars = section.BarsAt(place);
        var db = section.Diameter(place);
        var isGiven = place.On(footing.Asked)?.Spacing is not null;
        sheet.Remark(isGiven ? "remarks.footing_bars_given" : "remarks.footing_bars_chosen", bars.ToString());
        var s = sheet.Provided("s", bars.Spacing!.Value, Unit.Mm, isGiven);
        var between = width - (2 * footing.Materials.Cover) - db;
        var count = sheet.Step("n", Floored(Ceil(between / s), 1) + 1, Source.Geometry);
        var area = sheet.Step("As", count * Pi * Sq(db) / 4, Source.Geometry);

        var ofLayer = Open(place.IsTop ? "top_mat" : "mat", FootingFamilies.Bars);
        var maximum = footing.Rules.MaximumSpacing(footing.Thickness);
        ofLayer.RequireAtMost("widest", s, maximum, code.Cite(FootingRules.SpacingClause), FootingRemedy.OtherBars);
        var gap = ofLayer.Step("gap", (between / (count - 1)) - db, Source.Geometry, Unit.Mm, "s_c");
        var least = code.Placing.MinimumClearSpacing(db, footing.Materials.Aggregate);
        ofLayer.RequireAtLeast(
            "closest",
            gap,
            least,
            code.Cite(PlacingRules.ClearSpacingClause),
            FootingRemedy.OtherBars
        );
        return area;
    }

    private Step RecordStrength(Sheet sheet, Step area, Step d)
    {
        var rules = code.Flexure;
        var materials = footing.Materials;
        var fy = section.YieldAt(place);
        var block = area * fy / (rules.BlockStress * materials.Fc * width);
        var a = sheet.Step("block", Capped(block, d), code.Cite(FlexureRules.StressBlockClause), Unit.Mm, "a");
        var strain = rules.CrushingStrain * ((materials.Beta1 * d / a) - 1);
        var epsT = sheet.Step("eps_t", strain, code.Cite(FlexureRules.StrainCompatibilityClause));
        var epsTy = fy / materials.Es;
        var least = rules.LeastStrain(epsTy);
        sheet.RequireAtLeast(
            "ductility",
            epsT,
            least,
            code.Cite(FlexureRules.MaximumSteelClause),
            FootingRemedy.Thicker
        );
        var strength = rules.PhiFlexure(epsT, epsTy) * area * fy * (d - (a / 2));
        return sheet.Step("phiMn", strength, code.Cite(FlexureRules.FlexuralStrengthClause));
    }

    /// <summary>The bars have one spacing throughout, so the band has its share of them by width.</summary>
    private void CheckBand(Sheet sheet, Step area, Expr needed)
    {
        var shortSide = footing.Size[place.Axis];
        if (shortSide.Value >= width.Value)
        {
            return;
        }

        var source = code.Cite(FootingRules.BandClause);
        var share = sheet.Step("gamma_s", footing.Rules.BandShare(width / shortSide), source);
        var wanted = sheet.Step("As_band_req", share * needed, source, symbol: "As_req_j");
        var inBand = sheet.Step("As_band", area * shortSide / width, Source.Geometry, symbol: "As_j");
        Need(sheet.RequireAtLeast("band", inBand, wanted, source, FootingRemedy.OtherBars), area);
    }

    /// <summary>Takes in a check whose capacity grows with the area.</summary>
    private void Need(Check check, Step area) => NeededArea = Math.Max(NeededArea, check.Ratio * area.Value);
}
