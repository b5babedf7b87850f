using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Codes.Shear;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>
/// Checks shear at the column's faces, for piles in compression that lie inside the code's sections and so escape them.
/// Each distance w at which such piles stand is tried, with all the piles from there outward. In N and mm.
/// </summary>
internal sealed class DeepCap(PreparedFooting cap, IReadOnlyList<CapReaction> reactions, Step d)
{
    private readonly Box faces = cap.Footing.ColumnFaces;

    private static Source Method => FootingRules.DeepCapMethod;

    private Expr RootOfStrength => cap.Materials.Lambda * cap.Code.Materials.CappedRoot(cap.Materials.Fc);

    public void Check()
    {
        foreach (var axis in ByAxis.Axes)
        {
            var cuts = FootingSection.Sides.Select(side => cap.Face(axis, side));
            var struts = reactions.SelectMany(reaction => cuts.SelectMany(cut => OneWayStruts(reaction, cut)));
            if (struts.MaxBy(one => Math.Round(one.Severity)) is { } worst)
            {
                RecordOneWay(worst, axis);
            }
        }

        if (reactions.SelectMany(TwoWayStruts).MaxBy(one => Math.Round(one.Severity)) is { } round)
        {
            RecordTwoWay(round);
        }
    }

    private static int[] Pressed(CapReaction reaction, IEnumerable<int> piles) =>
        [.. piles.Where(pile => reaction.Shared.Piles[pile] > 0)];

    private static double LoadOn(CapReaction reaction, int[] piles) => piles.Sum(pile => reaction.Shared.Piles[pile]);

    private IEnumerable<Struts> OneWayStruts(CapReaction reaction, Cut face)
    {
        var rows = reaction.RowsBeyond(face, from: 0);
        for (var first = 0; first < rows.Count && reaction.Beyond(face, rows[first][0]) < d.Value; first++)
        {
            var piles = Pressed(reaction, rows.Skip(first).SelectMany(row => row));
            var load = LoadOn(reaction, piles);
            var shear = load - reaction.WeightBeyond(face);
            if (shear > 0)
            {
                var w = reaction.Beyond(face, rows[first][0]);
                var arm = piles.Sum(pile => reaction.Shared.Piles[pile] * reaction.Beyond(face, pile)) / load;
                var stress = FootingRules.DeepOneWayStress(1, d.Value, w, Math.Min(arm / d.Value, 1));
                yield return new Struts(reaction, piles, w, shear / stress.Value) { Arm = arm, Side = face.Side };
            }
        }
    }

    private IEnumerable<Struts> TwoWayStruts(CapReaction reaction)
    {
        var all = Enumerable.Range(0, reaction.Shared.Piles.Length).ToList();
        var distances = all.Select(pile => reaction.Outside(faces, pile)).Distinct();
        foreach (var w in distances.Where(w => w > PileGroup.Tolerance && w < d.Value / 2))
        {
            var piles = Pressed(reaction, all.Where(pile => reaction.Outside(faces, pile) >= w - PileGroup.Tolerance));
            var shear = LoadOn(reaction, piles) - reaction.WeightOver(cap.Footing.Plan.Area - faces.Area).Value;
            if (shear > 0)
            {
                var stress = FootingRules.DeepTwoWayStress(1, d.Value, w, (faces.X.Width + faces.Y.Width) / 2);
                yield return new Struts(reaction, piles, w, shear / stress.Value);
            }
        }
    }

    private void RecordOneWay(Struts struts, Axis axis)
    {
        var sheet = cap.Book.Open(new AxisPlace(axis), "face", CapFamilies.DeepShear);
        sheet.Group.Caption = new("captions.cap_face_one_way", AxisPlace.NameOf(axis));
        cap.Forces.Governs(sheet, struts.Reaction.Load, isFactored: true);
        var width = cap.Size[axis.Crossing()];
        var w = RecordDistance(sheet, struts, cap.ColumnSide[axis]);
        var overhang = sheet.Step("a", cap.Overhang(axis, struts.Side), Source.Geometry, Unit.M, "l_k");
        var shear = RecordShear(sheet, struts, width * overhang);
        var isOneRow = Math.Abs(struts.Arm - struts.W) < PileGroup.Tolerance;
        var arm = isOneRow ? w : sheet.Solved("arm", struts.Arm, Unit.Mm, Source.Statics, [w, shear], "a_v");
        var span = sheet.Step("span", Capped(arm / d, 1), Method, symbol: "m");
        var stress = sheet.Step("vc", FootingRules.DeepOneWayStress(RootOfStrength, d, w, span), Method);
        RecordStrength(sheet, "one_way", shear, stress, width);
    }

    private void RecordTwoWay(Struts struts)
    {
        var sheet = cap.Book.Open("face", CapFamilies.DeepShear);
        sheet.Group.Caption = new("captions.cap_face_two_way");
        cap.Forces.Governs(sheet, struts.Reaction.Load, isFactored: true);
        var (alongX, alongY) = cap.ColumnSide;
        var w = RecordDistance(sheet, struts, alongX);
        var shear = RecordShear(sheet, struts, (cap.Size.X * cap.Size.Y) - (alongX * alongY));
        var perimeter = sheet.Step("bo", 2 * (alongX + alongY), Source.Geometry);
        var stress = sheet.Step("vc", FootingRules.DeepTwoWayStress(RootOfStrength, d, w, perimeter / 4), Method);
        RecordStrength(sheet, "two_way", shear, stress, perimeter);
    }

    private static Step RecordDistance(Sheet sheet, Struts struts, Step columnSide) =>
        sheet.Solved("w", struts.W, Unit.Mm, Source.Geometry, [columnSide]);

    private static Step RecordShear(Sheet sheet, Struts struts, Expr area)
    {
        var load = struts.Reaction.RecordLoadOn(sheet, struts.Piles);
        return sheet.Step("Vu", load - struts.Reaction.WeightOver(area), Source.Statics);
    }

    private void RecordStrength(Sheet sheet, string name, Step shear, Step stress, Step width)
    {
        var clause = cap.Code.Cite(ShearRules.PhiShearClause);
        var strength = sheet.Step("phiVc", cap.Code.Shear.PhiShear * stress * width * d, clause);
        sheet.Check(name, shear, strength, Method, FootingRemedy.Thicker);
    }

    /// <summary>Piles that push straight at the column, the nearest from W beyond its face. The most severe governs.</summary>
    private sealed record Struts(CapReaction Reaction, int[] Piles, double W, double Severity)
    {
        /// <summary>From the face to their resultant.</summary>
        public double Arm { get; init; }

        public int Side { get; init; }
    }
}
