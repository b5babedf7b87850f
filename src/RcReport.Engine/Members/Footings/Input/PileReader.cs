using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Caps;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Input;

/// <summary>The key `piles`, and the keys inside it.</summary>
internal static class PileKeys
{
    public const int MaximumCount = 100;

    private static readonly NumberRange PileSize = NumberRange.Size with { Minimum = 100, Maximum = 3000 };
    private static readonly NumberRange Capacity = NumberRange.Force with { Minimum = 1 };

    public static readonly Key<Measure?> Diameter = new(
        "diameter",
        Form.Quantity(PileSize),
        "Of a round pile.",
        "Diameter tiang bundar."
    );

    public static readonly Key<Measure?> Side = new(
        "side",
        Form.Quantity(PileSize),
        "Of a square pile, in place of `diameter`.",
        "Sisi tiang persegi, sebagai pengganti `diameter`."
    );

    public static readonly Key<Measure?> Allowable = new(
        "allowable",
        Form.Quantity(Capacity),
        "What one pile may carry in compression, from the soil report, with any reduction for the group.",
        "Daya dukung tekan izin satu tiang menurut laporan penyelidikan tanah, sudah termasuk efisiensi kelompok."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> Uplift = new(
        "uplift",
        Form.Quantity(Capacity with { MayBeZero = true }),
        "What one pile may carry in tension. Without it, no pile may be pulled.",
        "Daya dukung tarik izin satu tiang. Tanpa nilai ini, tiang tidak boleh tertarik."
    );

    public static readonly Key<Measure?> Lateral = new(
        "lateral",
        Form.Quantity(Capacity),
        "What one pile may carry sideways. Without it, more than a token load leaves the cap incomplete.",
        "Daya dukung lateral izin satu tiang. Tanpa nilai ini, beban lateral yang tidak dapat diabaikan membuat pemeriksaan belum lengkap."
    );

    public static readonly Key<int?> Count = new("count", WholeNumber(), "The number of piles.", "Jumlah tiang.")
    {
        Assumed = new("designed", "didesain"),
    };

    public static readonly Key<int?> Rows = new(
        "rows",
        WholeNumber(),
        "The number of equal rows.",
        "Jumlah baris yang sama panjang."
    )
    {
        Assumed = new("the usual layout of up to 25 piles", "susunan lazim, sampai 25 tiang"),
    };

    public static readonly Key<Axis?> Along = new(
        "along",
        Form.Word<Axis?>(("x", Axis.X), ("y", Axis.Y)),
        "The direction in which the rows run.",
        "Arah baris tiang."
    )
    {
        Assumed = new("the better one", "yang lebih baik"),
    };

    public static readonly Key<Measure?> Spacing = new(
        "spacing",
        Form.Quantity(NumberRange.Size),
        "Between the centres of neighbours.",
        "Jarak as ke as tiang yang bersebelahan."
    )
    {
        Assumed = new("3 times the pile's size", "3 kali ukuran tiang"),
    };

    public static readonly Key At = new(
        "at",
        OutlineReader.Corners,
        "In place of a layout, each pile's centre from the column's: [[x, y], …].",
        "Sebagai pengganti susunan lazim, titik pusat tiap tiang dari pusat kolom: [[x, y], …]."
    );

    public static readonly Key<Measure?> Edge = new(
        "edge",
        Form.Quantity(NumberRange.Size),
        "From an outer pile's centre to the edge of a cap whose size is left out.",
        "Jarak as tiang terluar ke tepi pile cap, bila ukurannya tidak diberikan."
    )
    {
        Assumed = new("designed, from the pile's size upward", "didesain, paling sedikit seukuran tiang"),
    };

    public static readonly Key<Measure?> Embedment = new(
        "embedment",
        Form.Quantity(NumberRange.Size with { Maximum = 500 }),
        "How far a pile's head stands in the cap. The bottom bars lie on it.",
        "Panjang kepala tiang yang masuk ke pile cap. Tulangan bawah terletak di atasnya."
    )
    {
        Assumed = new("75"),
    };

    public static readonly Key<BarSet> Bars = new(
        "bars",
        Form.Like("4D13", "6D16").ReadBy(BarNotation.Set),
        "The bars that join each pile's head to the cap.",
        "Tulangan stek dari tiap kepala tiang ke pile cap."
    )
    {
        Assumed = new("designed", "didesain"),
    };

    public static readonly KeySet All = new(
        "piles",
        [
            Diameter,
            Side,
            Allowable,
            Uplift,
            Lateral,
            SoilKeys.Increase,
            Count,
            Rows,
            Along,
            Spacing,
            At,
            Edge,
            Embedment,
            Bars,
            SoilKeys.UnitWeight,
        ]
    );

    public static readonly Key<Piles> Piles = new(
        "piles",
        Form.Mapping(All).ReadFields(PileReader.Read),
        "The piles under a cap, in place of `soil`. Their capacities are never assumed.",
        "Tiang di bawah pile cap, sebagai pengganti `soil`. Daya dukungnya tidak pernah diasumsikan."
    );

    private static Form<int?> WholeNumber()
    {
        var number = Form.Number(1, MaximumCount);
        return number.ReadBy<int?>(
            (reading, node) =>
            {
                var value = number.Read(reading, node)!.Value.Value;
                return double.IsInteger(value) ? (int)value : throw node.Error("errors.piles_whole", node.Text);
            }
        );
    }
}

/// <summary>Reads the piles under a cap.</summary>
internal static class PileReader
{
    /// <summary>Null where they have errors.</summary>
    public static Piles? Read(Fields fields)
    {
        var shape = fields.OneOf(PileKeys.Diameter, PileKeys.Side);
        var size = fields.Read(PileKeys.Diameter) ?? fields.Read(PileKeys.Side);
        var piles = new Piles(size ?? default, fields.Required(PileKeys.Allowable))
        {
            IsSquare = shape == PileKeys.Side,
            Uplift = fields.Read(PileKeys.Uplift),
            Lateral = fields.Read(PileKeys.Lateral),
            Increase = fields.Read(SoilKeys.Increase),
            UnitWeight = fields.Read(SoilKeys.UnitWeight),
            Count = fields.Read(PileKeys.Count),
            Edge = fields.Read(PileKeys.Edge),
            Embedment = fields.Read(PileKeys.Embedment),
            HeadBars = fields.Read(PileKeys.Bars),
        };
        piles = fields.Has(PileKeys.At) ? WithPositions(fields, piles) : WithLayout(fields, piles);
        if (piles.HeadBars is { Size.IsPlain: true })
        {
            fields.Refuse(PileKeys.Bars, "errors.piles_plain_bars");
        }

        return fields.Close() ? piles : null;
    }

    private static Piles WithLayout(Fields fields, Piles piles)
    {
        var laidOut = piles with
        {
            Rows = fields.Read(PileKeys.Rows),
            Along = fields.Read(PileKeys.Along),
            Spacing = fields.Read(PileKeys.Spacing),
        };
        if (!fields.IsSound)
        {
            return laidOut;
        }

        if (laidOut.Count % laidOut.Rows > 0)
        {
            fields.Refuse(PileKeys.Rows, "errors.piles_rows", laidOut.Count!, laidOut.Rows!);
        }
        else if (laidOut.Rows is null && laidOut.Count > PileLayouts.LargestUsual)
        {
            fields.Refuse(PileKeys.Count, "errors.piles_no_layout", PileLayouts.LargestUsual);
        }

        // Squares in staggered rows come nearest at their corners.
        var touching = piles.Size.Value * (piles.IsSquare ? Math.Sqrt(2) : 1);
        if (laidOut.Spacing is { } spacing && spacing.Value <= touching && piles.Count != 1)
        {
            fields.Refuse(PileKeys.Spacing, "errors.piles_spacing", new Amount(touching, Unit.Mm));
        }

        return laidOut;
    }

    private static Piles WithPositions(Fields fields, Piles piles)
    {
        var positions = fields.Read(PileKeys.At, list => ReadPositions(fields.Reading, list, piles));
        if (positions is not null && piles.Count is { } count && count != positions.Count)
        {
            fields.Refuse(PileKeys.Count, "errors.piles_count", count, positions.Count);
        }

        return piles with
        {
            Positions = positions,
            Count = positions?.Count,
        };
    }

    private static List<Point>? ReadPositions(Reading reading, Node list, Piles piles)
    {
        var items = list.SomeItems;
        var positions = OutlineReader.Corners.Read(reading, list);
        if (positions?.Count != items.Count)
        {
            return null;
        }

        for (var pile = 0; pile < positions.Count; pile++)
        {
            var clashing = positions.FindIndex(0, pile, other => piles.Clash(positions[pile], other));
            if (clashing >= 0)
            {
                throw items[pile].Error("errors.piles_overlap", pile + 1, clashing + 1);
            }
        }

        return new PileGroup(positions, piles.Size.Value).IsSkewRow
            ? throw list.Error("errors.piles_skew_row")
            : positions;
    }
}
