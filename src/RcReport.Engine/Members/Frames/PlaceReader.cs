using System.Globalization;
using System.Text.RegularExpressions;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Frames;

/// <summary>The keys that name places on a frame's grid. Each takes one name or a list.</summary>
internal static class PlaceKeys
{
    private const int MostParts = 200;

    public static readonly Key Bay = new(
        "bay",
        Form.Values,
        "The bays between two opposite corners, such as B1-C3.",
        "Petak di antara dua sudut yang berseberangan, misalnya B1-C3."
    );

    public static readonly Key<int?> Part = new(
        "part",
        Form.Value.ReadBy<int?>(node => Keywords.Index(node, MostParts) + 1),
        "Of the panels that secondary beams cut a bay into, only this one. They are counted from 1, by x and then by y.",
        "Hanya panel ini, dari panel-panel sebuah petak yang dibagi balok anak. Dihitung dari 1, menurut x lalu menurut y."
    );

    public static readonly Key Beam = new(
        "beam",
        Form.Values,
        "The beams between two crossings of one grid line, such as B1-B3.",
        "Balok di antara dua titik pada satu garis as, misalnya B1-B3."
    );

    public static readonly Key Column = new(
        "column",
        Form.Values,
        "The column at a crossing, such as B2, or all those from B2-C4.",
        "Kolom di sebuah titik as, misalnya B2, atau semua kolom dalam B2-C4."
    );

    public static readonly Key Cantilever = new(
        "cantilever",
        Form.Values,
        "The cantilevers from a grid line, such as A, or from A1-A3: their slab, or for a line load their tip.",
        "Kantilever dari sebuah garis as, misalnya A, atau dari A1-A3: pelatnya, atau ujungnya untuk beban garis."
    );
}

/// <summary>Reads the names of crossings, beams, lines and bays on a frame's grid.</summary>
internal sealed partial class PlaceReader(GivenGrid grid)
{
    private GridRange Whole => new(new(0, 0), new(grid.BaysX.Count, grid.BaysY.Count));

    /// <summary>The place that one key names, at the storeys of `storey`. With no key it is the whole grid.</summary>
    public PlanPlace Read(Fields fields, Key? key, bool mayBeGround = false)
    {
        var ranges = key is null ? [Whole] : fields.Read(key, list => RangesOf(key, list));
        var storeys = FrameGridReader.ReadStoreys(fields, grid, mayBeGround);
        return new PlanPlace(ranges ?? [], storeys, fields.Node.Location);
    }

    [GeneratedRegex(@"^\s*([A-Za-z])([0-9]{1,3})\s*$")]
    private static partial Regex CrossingName();

    private List<GridRange> RangesOf(Key key, Node list) => [.. list.OneOrMore.Select(name => RangeOf(key, name))];

    private GridRange RangeOf(Key key, Node name)
    {
        var ends = name.Text.Split('-', '–');
        if (key == FrameGridKeys.Line || (key == PlaceKeys.Cantilever && ends.Length == 1))
        {
            var line = Keywords.Choose(name, grid.Lines(), one => one.ToString());
            return new GridRange(Crossing.On(line, 0), Crossing.On(line, Whole.To.IndexAlong(line.Along)));
        }

        var range = GridRange.Between(CrossingOf(ends[0], name), CrossingOf(ends[^1], name));
        var hasWidth = range.From.I < range.To.I;
        var hasDepth = range.From.J < range.To.J;
        if (key == PlaceKeys.Bay)
        {
            return hasWidth && hasDepth && ends.Length == 2 ? range : throw name.Error("errors.bay_name", name.Text);
        }

        if (key == PlaceKeys.Column)
        {
            return ends.Length <= 2 ? range : throw name.Error("errors.crossing_name", name.Text, Whole.To.ToString());
        }

        return hasWidth != hasDepth && ends.Length == 2 ? range : throw name.Error("errors.beam_name", name.Text);
    }

    private Crossing CrossingOf(string text, Node name)
    {
        if (CrossingName().Match(text) is { Success: true } match)
        {
            var number = int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture);
            var crossing = new Crossing(number - 1, char.ToUpperInvariant(match.Groups[1].Value[0]) - 'A');
            if (Whole.Has(crossing))
            {
                return crossing;
            }
        }

        throw name.Error("errors.crossing_name", text.Trim(), Whole.To.ToString());
    }
}
