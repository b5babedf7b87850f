using System.Collections.Concurrent;
using System.Text;

namespace RcReport.Documents.Mathematics;

/// <summary>Spells notation as TeX.</summary>
internal sealed class TexWriter(Phrasebook words)
{
    private readonly ConcurrentDictionary<string, string> symbols = [];
    private readonly Notator notator = new(words);

    public static string Write(Notation notation) => Append(new(), notation).ToString();

    public string Symbol(string name) => symbols.GetOrAdd(name, Symbols.ToTex, words);

    /// <summary>A number with its unit.</summary>
    public string Value(Quantity quantity, bool isBold) => Write(notator.Value(quantity, isBold));

    public string Write(Expr node) => Write(notator.Of(node));

    /// <summary>The expression in as few pieces as each fit.</summary>
    public IEnumerable<string> Pieces(Expr node, Func<string, bool> fits)
    {
        var whole = Write(node);
        return fits(whole) ? [whole] : notator.Pieces(node, piece => fits(Write(piece))).Select(Write);
    }

    private static StringBuilder Append(StringBuilder tex, Notation notation) =>
        notation switch
        {
            Token token => tex.Append(token.Tex),
            Sequence sequence => sequence.Items.Aggregate(tex, Append),
            Reference reference => Append(tex, reference.Symbol),
            Fraction fraction => AppendFraction(tex, fraction),
            Radical root => AppendGroup(tex, root.IsCubic ? @"\sqrt[3]" : @"\sqrt", root.Inner),
            Scripted scripted => AppendScripted(tex, scripted),
            Fenced { AlwaysGrows: true } fenced => AppendGrown(tex, fenced),
            Fenced fenced when fenced.IsTall() => AppendGrown(tex.Append('{'), fenced).Append('}'),
            Fenced fenced => Append(tex.Append(fenced.Fence.OpenTex), fenced.Inner).Append(fenced.Fence.CloseTex),
            _ => AppendValued(tex, (Valued)notation),
        };

    private static StringBuilder AppendFraction(StringBuilder tex, Fraction fraction)
    {
        AppendGroup(tex, @"\frac", fraction.Above);
        return AppendGroup(tex, "", fraction.Below);
    }

    private static StringBuilder AppendScripted(StringBuilder tex, Scripted scripted)
    {
        Append(tex, scripted.Base);
        if (Token.Tick.Equals(scripted.Upper))
        {
            tex.Append(Token.Tick.Tex);
            return AppendGroup(tex, "_", scripted.Lower);
        }

        AppendGroup(tex, "_", scripted.Lower);
        return AppendGroup(tex, "^", scripted.Upper);
    }

    private static StringBuilder AppendValued(StringBuilder tex, Valued value) =>
        AppendGroup(tex, value.IsBold ? @"\mathbf" : @"\mathrm", value.Inner);

    /// <summary>Writes brackets that are as tall as what they hold.</summary>
    private static StringBuilder AppendGrown(StringBuilder tex, Fenced fenced)
    {
        tex.Append(@"\left").Append(fenced.Fence.OpenTex);
        Append(tex, fenced.Inner);
        return tex.Append(@"\right").Append(fenced.Fence.CloseTex);
    }

    /// <summary>Writes command{inner}, or nothing where there is no inner.</summary>
    private static StringBuilder AppendGroup(StringBuilder tex, string command, Notation? inner)
    {
        if (inner is null)
        {
            return tex;
        }

        tex.Append(command).Append('{');
        return Append(tex, inner).Append('}');
    }
}
