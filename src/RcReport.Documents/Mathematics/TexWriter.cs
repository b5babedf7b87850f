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
    public IEnumerable<string> Pieces(Expr node, Func<string, bool> fits) =>
        Write(node) is var whole && fits(whole)
            ? [whole]
            : notator.Pieces(node, piece => fits(Write(piece))).Select(Write);

    private static StringBuilder Append(StringBuilder tex, Notation notation) =>
        notation switch
        {
            Token token => tex.Append(token.Tex),
            Sequence sequence => sequence.Items.Aggregate(tex, Append),
            Reference reference => Append(tex, reference.Symbol),
            Fraction fraction => Group(Group(tex, @"\frac", fraction.Above), "", fraction.Below),
            Radical root => Group(tex, root.IsCubic ? @"\sqrt[3]" : @"\sqrt", root.Inner),
            Scripted scripted when Token.Tick.Equals(scripted.Upper) => Group(
                Append(tex, scripted.Base).Append(Token.Tick.Tex),
                "_",
                scripted.Lower
            ),
            Scripted scripted => Group(Group(Append(tex, scripted.Base), "_", scripted.Lower), "^", scripted.Upper),
            Fenced { AlwaysGrows: true } fenced => Grown(tex, fenced),
            Fenced fenced when fenced.IsTall() => Grown(tex.Append('{'), fenced).Append('}'),
            Fenced fenced => Append(tex.Append(fenced.Fence.OpenTex), fenced.Inner).Append(fenced.Fence.CloseTex),
            _ => Group(tex, ((Valued)notation).IsBold ? @"\mathbf" : @"\mathrm", ((Valued)notation).Inner),
        };

    private static StringBuilder Group(StringBuilder tex, string command, Notation? inner) =>
        inner is null ? tex : Append(tex.Append(command).Append('{'), inner).Append('}');

    private static StringBuilder Grown(StringBuilder tex, Fenced fenced) =>
        Append(tex.Append(@"\left").Append(fenced.Fence.OpenTex), fenced.Inner)
            .Append(@"\right")
            .Append(fenced.Fence.CloseTex);
}
