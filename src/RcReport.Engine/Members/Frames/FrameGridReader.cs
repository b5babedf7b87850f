using RcReport.Engine.Input;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>A frame's bays and storey heights, mm.</summary>
internal sealed record GivenGrid(List<Measure> BaysX, List<Measure> BaysY, List<Measure> Heights)
{
    public bool IsEmpty => BaysX.Count + BaysY.Count == 0 || Heights.Count == 0;

    /// <summary>The lines that carry beams: those along x, then those along y.</summary>
    public List<GridLine> Lines()
    {
        var alongX = Enumerable.Range(0, BaysX.Count > 0 ? BaysY.Count + 1 : 0);
        var alongY = Enumerable.Range(0, BaysY.Count > 0 ? BaysX.Count + 1 : 0);
        return [.. alongX.Select(i => new GridLine(Axis.X, i)), .. alongY.Select(i => new GridLine(Axis.Y, i))];
    }
}

/// <summary>The keys of a frame's grid, and those that choose beams on it.</summary>
internal static class FrameGridKeys
{
    /// <summary>Each way. Lines along X are lettered A to Z.</summary>
    public const int MaximumBays = 25;
    public const int MaximumStoreys = 60;
    public const int MaximumJoints = 4000;

    private static readonly Form Lengths = Form.Row(NumberRange.Span);

    public static readonly Key BaysX = new("x", Lengths, "The bays along x.", "Panjang bentang arah x.");

    public static readonly Key BaysY = new("y", Lengths, "The bays along y.", "Panjang bentang arah y.");

    public static readonly KeySet Bays = new("grid", [BaysX, BaysY]);

    public static readonly Key Grid = new(
        "grid",
        Form.Mapping(Bays),
        $"The bays, at most {MaximumBays} each way. With one list, the frame is held in its plane.",
        $"Bentang portal, paling banyak {MaximumBays} tiap arah. Dengan satu daftar saja, portal ditahan pada bidangnya."
    )
    {
        IsRequired = true,
    };

    public static readonly Key Storeys = new(
        "storeys",
        Lengths,
        $"Heights, from the base. At most {MaximumStoreys}, and {MaximumJoints} joints above the base.",
        $"Tinggi tiap tingkat, dari dasar. Paling banyak {MaximumStoreys} tingkat dan {MaximumJoints} titik buhul di atas dasar."
    )
    {
        IsRequired = true,
    };

    public static readonly Key Line = new(
        "line",
        Form.Values,
        "Grid lines: A, B, … along x, and 1, 2, … along y.",
        "Garis as: A, B, … searah x, dan 1, 2, … searah y."
    );

    public static readonly Key Along = new(
        "along",
        StructureKeys.Direction,
        "In place of line, every line along an axis.",
        "Sebagai ganti line, semua garis as yang searah suatu sumbu."
    );

    public static readonly Key Storey = new(
        "storey",
        Form.Values,
        "Counted from 1. A line load at 0 stands on the tie beams.",
        "Tingkat, dihitung dari 1. Beban garis di tingkat 0 bekerja pada sloof."
    );

    /// <summary>The keys that choose some of a frame's beams.</summary>
    public static readonly IReadOnlyList<Key> Choice = [Line, Along, Storey];
}

/// <summary>Reads a frame's grid, and choices of beams on it.</summary>
internal static class FrameGridReader
{
    public static readonly Message TooLarge = new(
        "errors.frame_size",
        FrameGridKeys.MaximumBays,
        FrameGridKeys.MaximumStoreys,
        FrameGridKeys.MaximumJoints
    );

    public static GivenGrid Read(Fields frame)
    {
        var bays = frame.Read(FrameGridKeys.Grid, node => Fields.Open(frame.Reading, node, FrameGridKeys.Bays));
        var baysX = bays is null ? [] : ReadLengths(bays, FrameGridKeys.BaysX, FrameGridKeys.MaximumBays);
        var baysY = bays is null ? [] : ReadLengths(bays, FrameGridKeys.BaysY, FrameGridKeys.MaximumBays);
        var heights = ReadLengths(frame, FrameGridKeys.Storeys, FrameGridKeys.MaximumStoreys);
        var grid = new GivenGrid(baysX, baysY, heights);

        var joints = (baysX.Count + 1) * (baysY.Count + 1) * heights.Count;
        if (frame.IsSound && grid.IsEmpty)
        {
            frame.Refuse(heights.Count == 0 ? FrameGridKeys.Storeys : FrameGridKeys.Grid, "errors.empty_list");
        }
        else if (joints > FrameGridKeys.MaximumJoints)
        {
            frame.Reading.Refuse(frame.At(FrameGridKeys.Grid).Location, TooLarge);
        }

        return grid;
    }

    /// <summary>The beams that `line`, `along` and `storey` choose.</summary>
    public static BeamChoice ReadChoice(Fields fields, GivenGrid grid, bool mayBeGround = false)
    {
        var lines = grid.Lines();
        GridLine ReadLine(Node word) => Keywords.Choose(word, lines, line => line.ToString());
        var chosenLines = fields.Read(FrameGridKeys.Line, list => list.OneOrMore.Select(ReadLine).ToList());

        var axes = lines.Select(line => line.Along).Distinct().ToList();
        Axis? ReadAxis(Node word) => Keywords.Choose(word, axes, axis => axis.ToString().ToLowerInvariant());
        var along = fields.Has(FrameGridKeys.Line) ? null : fields.Read(FrameGridKeys.Along, ReadAxis);

        return new BeamChoice(chosenLines, along, ReadStoreys(fields, grid, mayBeGround));
    }

    /// <summary>The storeys that `storey` names, as indices from 0; null where it names none.</summary>
    public static List<int>? ReadStoreys(Fields fields, GivenGrid grid, bool mayBeGround = false)
    {
        int IndexOf(Node item) =>
            mayBeGround && item.Text == "0" ? LoadPlace.Ground : Keywords.Index(item, grid.Heights.Count);
        return fields.Read(FrameGridKeys.Storey, list => list.OneOrMore.Select(IndexOf).Distinct().Order().ToList());
    }

    private static List<Measure> ReadLengths(Fields fields, Key key, int maximumCount)
    {
        var lengths = fields.Read(key, list =>
        {
            var items = QuantityList.Repeated(list is Scalar ? [list] : list.Items);
            if (items.Count > maximumCount)
            {
                throw new InputException(list.Location, TooLarge);
            }

            return fields.Reading.Each(items, item => QuantityList.ReadInRow(fields.Reading, item, NumberRange.Span));
        });
        return lengths ?? [];
    }
}
