using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Layout;

/// <summary>
/// Lays out steps and checks: label, symbol, mathematics from a common equals sign, and the clause in the margin.
/// Lengths are in points, with x from the left of the text.
/// </summary>
internal sealed class StepLayout(Typesetter typesetter)
{
    private const double MathSize = 8.5;
    private const double MaximumLabelWidth = 126;
    private const double GapAfterLabel = 5;
    private const double EqualsAt = 156;
    private const double SourceWidth = 58;
    private const double MathEnd = Paper.TextWidth - SourceWidth;
    private const double MathWidth = MathEnd - EqualsAt;

    /// <summary>A piece of a formula leaves room for its indent, and for the signs and brackets round it.</summary>
    private const double MaximumPieceWidth = MathWidth - (4 * Baselines.Indent);

    /// <summary>The room above and beneath each line.</summary>
    private const double Padding = 1.05;

    /// <summary>An equals sign that starts a piece of TeX, with its usual room on both sides.</summary>
    private const string LeadingEquals = "{}=";

    private static readonly Pen DataRule = new(Colour.Concrete, 0.35);

    private TexWriter Tex => typesetter.Tex;

    public Slice Of(StepLine step)
    {
        var symbol = SetMath(Tex.Symbol(step.Result.Symbol!));
        List<List<Illustration>> stages = [];
        if (step.Result.Formula is { } formula)
        {
            stages.Add(Stage(formula));
        }

        if (step.Substituted is { } substituted)
        {
            stages.Add(Stage(substituted));
        }

        stages.Add([EqualsValue(step.Result, isBold: true)]);
        if (step.Converted is { } converted)
        {
            stages.Add([EqualsValue(converted, isBold: true)]);
        }

        var math = Baselines.Flow(MathWidth, stages);
        return Row(step.Label, Style.Small, symbol, step.Source, new LinePart(math, EqualsAt));
    }

    public Slice Of(ComparisonLine line)
    {
        var sides = SidesOf(line);
        return line.Verdict is { } verdict ? CheckRow(line, sides, verdict) : DecisionRow(line, sides);
    }

    /// <summary>Given values in two columns, the first of which is filled first.</summary>
    public IEnumerable<Slice> Of(DataGrid grid)
    {
        const double SecondColumnAt = (Paper.TextWidth / 2) + 4;
        const int MaximumRowsKeptTogether = 7;
        var rows = (grid.Items.Count + 1) / 2;
        for (var row = 0; row < rows; row++)
        {
            var line = Datum(grid, row);
            if (row + rows < grid.Items.Count)
            {
                line = Baselines.Abreast(new(line, 0), new(Datum(grid, row + rows), SecondColumnAt));
            }

            var height = line.Height + (2 * Padding);
            var rule = Polyline.Line(0, height, Paper.TextWidth, height, DataRule);
            var keepsWithNext = row < rows - 1 && rows <= MaximumRowsKeptTogether;
            yield return new(height, [line.At(0, Padding), rule]) { KeepsWithNext = keepsWithNext };
        }
    }

    /// <summary>
    /// A verdict's word in a box. A failure is white on dark, so that it stands out in a black-and-white copy too.
    /// </summary>
    public Illustration Badge(Verdict verdict, double size)
    {
        var colour = verdict.Status switch
        {
            Status.Pass => Colour.Good,
            Status.Accepted => Colour.Accent,
            _ => Colour.Bad,
        };
        var passes = verdict.Status is Status.Pass or Status.Accepted;
        var border = new Pen(colour, Width: 0.6);
        var fill = passes ? Colour.Paper : colour;
        var ink = passes ? colour : Colour.Paper;
        var unemphasised = new Text([.. verdict.Word.Stacked.Select(run => new Letters(((Letters)run).Value))]);
        var word = typesetter.Set(unemphasised, new(size, ink, Emphasis.Bold));

        var width = word.Width + size;
        var height = word.Height + (0.2 * size);
        var wordTop = 0.14 * size;
        Mark[] marks = [Polyline.Box(0, 0, width, height, border, fill), word.At(size / 2, wordTop)];
        return new(width, height, marks) { Baseline = word.Baseline + wordTop };
    }

    /// <summary>A row on a tinted band, which reaches a little into the left margin.</summary>
    private static Slice Tinted(Slice row)
    {
        const double Overhang = 2;
        const double Margin = 0.6;
        var band = Polyline.Box(
            -Overhang,
            Margin / 2,
            Paper.TextWidth + Overhang,
            row.Height + Margin,
            null,
            Colour.Tint
        );
        return new(row.Height + (2 * Margin), [band, new Nested(0, Margin, row.Marks)]);
    }

    private static string NamedValue(string name, string value) => name.Length > 0 ? $"{name}={value}" : value;

    private Illustration SetMath(string tex) => typesetter.Math(tex, MathSize, Colour.Ink);

    private Illustration EqualsValue(Quantity value, bool isBold) => SetMath(LeadingEquals + Tex.Value(value, isBold));

    /// <summary>An expression after its equals sign, in pieces that each fit a line.</summary>
    private List<Illustration> Stage(Expr expression)
    {
        var pieces = Tex.Pieces(expression, tex => SetMath(tex).Width <= MaximumPieceWidth).ToList();
        pieces[0] = LeadingEquals + pieces[0];
        return pieces.ConvertAll(SetMath);
    }

    /// <summary>One side's symbol or formula in TeX; empty for a bare limit.</summary>
    private string NameOf(Quantity side) =>
        side switch
        {
            { Symbol: { } symbol } => Tex.Symbol(symbol),
            { Formula: { } formula } => Tex.Write(formula),
            _ => "",
        };

    private Sides SidesOf(ComparisonLine line)
    {
        const double MaximumHangingWidth = 48;
        var relation = Token.Relation(line.Relation).Tex;
        var limit = NamedValue(NameOf(line.Right), Tex.Value(line.Right, isBold: false));
        var right = SetMath($@"\;\;{{{relation}}}\;\;{limit}");

        // A short symbol stands where the steps' symbols do.
        var name = NameOf(line.Left);
        var symbol = name.Length > 0 ? SetMath(name) : null;
        if (symbol is { Width: <= MaximumHangingWidth })
        {
            return new(symbol, EqualsValue(line.Left, isBold: false), right);
        }

        return new(Hanging: null, SetMath(NamedValue(name, Tex.Value(line.Left, isBold: false))), right);
    }

    /// <summary>The comparison, then an arrow to what follows from it.</summary>
    private Slice DecisionRow(ComparisonLine line, Sides sides)
    {
        var arrowed = "\u00A0\u00A0→\u00A0" + line.Outcome;
        var outcome = typesetter.Set(arrowed, Style.Small.Italic, MathWidth - Baselines.Indent);
        var math = Baselines.Flow(MathWidth, [sides.Left], [sides.Right], [outcome]);
        return Row(line.Label, Style.Small, sides.Hanging, line.Source, new LinePart(math, EqualsAt));
    }

    /// <summary>The comparison, then its ratio and its verdict at the right.</summary>
    private Slice CheckRow(ComparisonLine line, Sides sides, Verdict verdict)
    {
        const double BadgeSize = 6;
        const double GapAfterBadge = 2;
        const double GapAfterRatio = 5;
        const double GapAfterMath = 4;
        var badge = Badge(verdict, BadgeSize);
        var badgeAt = MathEnd - GapAfterBadge - badge.Width;
        var ratio = typesetter.Set(line.Outcome, Style.Small.Bold);
        var ratioAt = badgeAt - GapAfterRatio - ratio.Width;
        var math = Baselines.Flow(ratioAt - EqualsAt - GapAfterMath, [sides.Left], [sides.Right]);
        LinePart[] working = [new(math, EqualsAt), new(ratio, ratioAt), new(badge, badgeAt)];
        return Tinted(Row(line.Label, Style.Small.Bold, sides.Hanging, line.Source, working));
    }

    private Illustration Datum(DataGrid grid, int index)
    {
        var item = grid.Items[index];
        var symbol = SetMath(Tex.Symbol(item.Value.Symbol!));
        var symbolAt = EqualsAt - symbol.Width;
        var words = item.Note.IsEmpty ? item.Label : item.Label + " " + item.Note.With(Emphasis.Quiet);
        var label = typesetter.Set(words, Style.Small, symbolAt - GapAfterLabel);
        var value = EqualsValue(item.Value, isBold: false);
        return Baselines.Abreast(new(label, 0), new(symbol, symbolAt), new(value, EqualsAt));
    }

    /// <summary>
    /// A whole line: the label, the symbol that ends at the equals sign, the working, and the source.
    /// </summary>
    private Slice Row(Text label, Style style, Illustration? symbol, Text source, params LinePart[] working)
    {
        const double SourceMargin = 1;
        var symbolAt = EqualsAt - (symbol?.Width ?? 0);
        var labelWidth = Math.Min(MaximumLabelWidth, symbolAt - GapAfterLabel);
        List<LinePart> parts = [new(typesetter.Set(label, style, labelWidth), 0)];
        if (symbol is not null)
        {
            parts.Add(new(symbol, symbolAt));
        }

        var clause = typesetter.Set(source, Style.Margin, SourceWidth - (2 * SourceMargin), Align.Right);
        var row = Baselines.Abreast([.. parts, .. working, new(clause, MathEnd + SourceMargin)]);
        return new(row.Height + (2 * Padding), [row.At(0, Padding)]);
    }

    /// <summary>A comparison as it is set. The right side starts with the relation.</summary>
    private sealed record Sides(Illustration? Hanging, Illustration Left, Illustration Right);
}
