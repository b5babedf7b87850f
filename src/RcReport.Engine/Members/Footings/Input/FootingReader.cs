using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Columns.Input;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Input;

/// <summary>Reads a footing.</summary>
internal static class FootingReader
{
    public static Footing? Read(Fields fields, Edition? code)
    {
        var basis = BasisReader.Read(fields, code) with { Seismic = fields.Read(SeismicKeys.Seismic) };
        var column = new FootingColumn(fields.Read(FootingKeys.Column)!)
        {
            Seat = ReadSeat(fields),
            Strength = fields.Read(FootingKeys.ColumnStrength),
            Dowels = fields.Read(FootingKeys.Dowels),
        };
        var footing = new Footing(basis, column, ReadGround(fields)!)
        {
            Size = fields.Read(FootingKeys.Size),
            Thickness = fields.Read(FootingKeys.Thickness),
            Depth = fields.Read(FootingKeys.Depth),
            Bottom = fields.Read(FootingKeys.Bars),
            Top = fields.Has(FootingKeys.TopBars) ? fields.Read(FootingKeys.TopBars) : null,
            Cases = fields.Read(FootingForceKeys.Forces) ?? [],
            IsTied = fields.Read(FootingKeys.Tied),
        };
        if (fields.IsSound)
        {
            RefuseMisfits(fields, footing);
            RefuseContradictions(fields, footing);
            WarnOfIdleKeys(fields, footing);
        }

        return fields.Close()
            ? footing with
            {
                Basis = basis with { Warnings = [.. fields.Reading.MemberWarnings] },
            }
            : null;
    }

    public static ColumnShape? ReadColumn(Reading reading, Node node)
    {
        if (node is Scalar)
        {
            return ColumnSectionReader.Read(reading, node);
        }

        var fields = Fields.Open(reading, node, FootingKeys.Column.Form.Keys!);
        var diameter = fields.Required(ColumnSectionKeys.Diameter);
        return fields.Close() ? ColumnShape.Circle(diameter) : null;
    }

    public static ByAxis<Measure>? ReadSize(Reading reading, Node node) =>
        node is Scalar
            ? ByAxis.Both(QuantityList.ReadItem(reading, node, FootingKeys.Side))
            : ReadPair(reading, node, FootingKeys.Side);

    public static ByAxis<Measure>? ReadPair(Reading reading, Node node, NumberRange range) =>
        node is Sequence { Nodes: [var x, var y] }
            ? new(QuantityReader.Read(reading, x, range), QuantityReader.Read(reading, y, range))
            : throw node.Error("errors.footing_pair");

    /// <summary>D16-150, or a size alone. They are written as stirrups are, but have no count of legs.</summary>
    public static MatBars ReadBars(Node node)
    {
        var hasCount = node.Text.Length > 0 && char.IsDigit(node.Text[0]);
        try
        {
            if (!hasCount && BarNotation.StirrupsAlong(node) is [{ Size: { } size } only])
            {
                return new MatBars(size, only.Spacing);
            }
        }
        catch (InputException error) when (error.Problem.Message.Key == "errors.stirrups")
        {
            throw node.Error("errors.footing_bars", node.Text);
        }

        throw node.Error("errors.footing_bars", node.Text);
    }

    public static Ground? ReadGround(Fields fields)
    {
        if (fields.OneOf(SoilKeys.Soil, PileKeys.Piles) == SoilKeys.Soil)
        {
            fields.Require(FootingKeys.Depth);
        }

        return fields.Read(SoilKeys.Soil) ?? (Ground?)fields.Read(PileKeys.Piles);
    }

    private static ByAxis<ColumnSeat> ReadSeat(Fields fields)
    {
        var offset = fields.Read(FootingKeys.Offset) ?? default;
        var seat = ByAxis.Of(axis => new ColumnSeat(offset[axis].Value));
        foreach (var (axis, side) in fields.Read(FootingKeys.Boundary) ?? [])
        {
            if (seat[axis] != default)
            {
                fields.Refuse(FootingKeys.Boundary, "errors.footing_two_places", AxisPlace.NameOf(axis));
            }

            seat = seat.With(axis, new ColumnSeat(Boundary: side));
        }

        return seat;
    }

    private static void RefuseMisfits(Fields fields, Footing footing)
    {
        var column = footing.Column;
        foreach (var axis in ByAxis.Axes)
        {
            var needed = column.Shape.Size[axis].Value + (2 * Math.Abs(column.Seat[axis].Offset));
            var size = footing.Size?[axis].Value ?? FootingKeys.Side.Maximum * Unit.M.Scale;
            if (needed > size + NumberRange.LengthTolerance)
            {
                var key = column.Seat[axis].Offset == 0 ? FootingKeys.Size : FootingKeys.Offset;
                fields.Refuse(
                    key,
                    "errors.footing_column_outside",
                    AxisPlace.NameOf(axis),
                    new Amount(needed, Unit.Mm)
                );
            }
        }

        if (footing.Size is not null && footing.Plan.Thickness < 3 * PreparedFooting.CoverOf(footing))
        {
            fields.Refuse(FootingKeys.Size, "errors.footing_no_room");
        }

        if (column.Dowels is { } dowels)
        {
            var isShared = dowels.Count >= 4 && (column.IsRound || dowels.Count % 2 == 0);
            if (
                !isShared
                || ColumnCage.ClearSpacingOf(DowelLayout.Of(footing, dowels)) < footing.Code.Placing.BasicClearSpacing
            )
            {
                fields.Refuse(FootingKeys.Dowels, "errors.footing_dowels", dowels.ToString());
            }
        }
    }

    private static void RefuseContradictions(Fields fields, Footing footing)
    {
        if (footing.Depth?.Value < footing.Thickness?.Value)
        {
            fields.Refuse(FootingKeys.Depth, "errors.footing_depth");
        }

        foreach (var loadCase in FootingLoads.CasesOf(footing))
        {
            if (footing.Basis.Combinations?.All(combination => combination[loadCase] == 0) == true)
            {
                fields.Refuse(BasisKeys.Combinations, "errors.case_not_combined", loadCase.ToString());
            }
        }
    }

    private static void WarnOfIdleKeys(Fields fields, Footing footing)
    {
        var idle = new IdleKeys(fields);
        var cases = FootingLoads.CasesOf(footing);
        var hasShear = footing.Cases.Any(set => set.Forces.Any(one => one.Forces.Shear > 0));
        idle.WarnOfMaterials(PreparedFooting.UseOf(footing));
        idle.WarnOfSeismicValues(footing.Basis with { Combinations = null }, cases);
        idle.WarnInsideIf(!hasShear || footing.IsTied, SoilKeys.Soil, SoilKeys.Friction);
        idle.WarnInsideIf(!cases.Exists(Combination.IsReversible), SoilKeys.Soil, SoilKeys.Increase);
        idle.WarnInsideIf(!cases.Exists(Combination.IsReversible), PileKeys.Piles, SoilKeys.Increase);
        idle.WarnInsideIf(footing.Depth is null, PileKeys.Piles, SoilKeys.UnitWeight);
        idle.WarnInsideIf(footing.Size is not null, PileKeys.Piles, PileKeys.Edge);
    }
}
