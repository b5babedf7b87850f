using System.Text.RegularExpressions;

namespace RcReport.Documents.Mathematics;

/// <summary>
/// Turns a symbol's plain name into notation. The first letter, or a Greek letter's name, is the symbol; the rest,
/// and each part after an underscore, is a subscript. The parts "neg", "pos" and "prime" rise instead, and a word is
/// translated.
/// </summary>
internal static partial class Symbols
{
    private static readonly Dictionary<string, string> Greek = new()
    {
        ["alpha"] = "α",
        ["beta"] = "β",
        ["gamma"] = "γ",
        ["delta"] = "δ",
        ["Delta"] = "Δ",
        ["eps"] = "ε",
        ["kappa"] = "κ",
        ["lambda"] = "λ",
        ["mu"] = "μ",
        ["sigma"] = "σ",
        ["Sigma"] = "Σ",
        ["theta"] = "θ",
        ["omega"] = "ω",
        ["Omega"] = "Ω",
        ["phi"] = "ϕ",
        ["psi"] = "ψ",
        ["rho"] = "ρ",
        ["tau"] = "τ",
        ["xi"] = "ξ",
    };

    /// <summary>The symbols that follow no rule.</summary>
    private static readonly Dictionary<string, Notation> Irregular = new()
    {
        ["fc"] = new Scripted(Letter("f"), Letter("c"), Token.Tick),
        ["fcr"] = new Scripted(Letter("f"), Token.Variable("cr"), Token.Tick),
        ["SF"] = Token.Word("SF"),
        ["FM"] = Token.Word("FM"),
        ["EI"] = Notation.Join(Letter("E"), Letter("I")),
        ["Omega0"] = new Scripted(Letter("Omega"), Token.Number("0"), null),
        ["bd2"] = Notation.Join(Letter("b"), Token.ThinSpace, new Scripted(Letter("d"), null, Token.Number("2"))),
        ["cos_alpha"] = Notation.Join(Token.Word("cos"), Token.ThinSpace, Letter("alpha")),
        ["whk"] = Notation.Join(Letter("w"), Token.ThinSpace, new Scripted(Letter("h"), null, Letter("k"))),
        ["Sigmawhk"] = Notation.Join(
            Letter("Sigma"),
            Letter("w"),
            Token.ThinSpace,
            new Scripted(Letter("h"), null, Letter("k"))
        ),
        ["Sigmax2"] = Notation.Join(Letter("Sigma"), new Scripted(Letter("x"), null, Token.Number("2"))),
        ["Sigmay2"] = Notation.Join(Letter("Sigma"), new Scripted(Letter("y"), null, Token.Number("2"))),
        ["Sigmaxy"] = Notation.Join(Letter("Sigma"), Letter("x"), Letter("y")),
        ["Sigmax2y"] = Notation.Join(Letter("Sigma"), new Scripted(Letter("x"), null, Token.Number("2")), Letter("y")),
    };

    public static string ToTex(string name, Phrasebook words) => TexWriter.Write(Of(name, words));

    public static Notation Of(string name, Phrasebook words)
    {
        if (Irregular.TryGetValue(name, out var known))
        {
            return known;
        }

        // The strength of concrete keeps its prime, whatever subscripts follow.
        if (name.StartsWith("fc_", StringComparison.Ordinal))
        {
            return Of($"{name}_prime".Replace("fc_", "f_c_", StringComparison.Ordinal), words);
        }

        var groups = Name().Match(name).Groups;
        var parts = groups["rest"].Value.Split('_', StringSplitOptions.RemoveEmptyEntries);
        var lower = Subscripts(parts, words);
        var upper = Superscripts(parts);
        var symbol = groups["per"].Success
            ? AreaPerSpacing(groups["per"].Value, isBracketed: lower is not null)
            : Letter(groups["head"].Value);
        if (lower is not null || upper is not null)
        {
            symbol = new Scripted(symbol, lower, upper);
        }

        return groups["factor"].Success ? Notation.Join(Letter(groups["factor"].Value), symbol) : symbol;
    }

    public static bool HasSuperscript(string name) =>
        Irregular.ContainsKey(name) || name.Split('_').Any(part => Raised(part) is not null);

    private static Token? Raised(string part) =>
        part switch
        {
            "neg" => Token.Negative,
            "pos" => Token.Positive,
            "prime" => Token.Prime,
            _ => null,
        };

    private static Sequence? Superscripts(string[] parts)
    {
        Notation[] signs = [.. parts.Select(Raised).OfType<Token>()];
        return signs.Length > 0 ? new Sequence(signs) : null;
    }

    /// <summary>The parts that do not rise, with commas between them.</summary>
    private static Sequence? Subscripts(string[] parts, Phrasebook words)
    {
        List<Notation> items = [];
        foreach (var part in parts.Where(part => Raised(part) is null))
        {
            if (items.Count > 0)
            {
                items.Add(Token.Comma);
            }

            items.Add(Subscript(part, words));
        }

        return items.Count > 0 ? new Sequence([.. items]) : null;
    }

    private static Notation Subscript(string part, Phrasebook words)
    {
        var word = part.TrimEnd("0123456789".ToCharArray());
        if (word == "Delta")
        {
            return Letter(word) with { Tex = @"\Delta" };
        }

        if (words.Find($"subscripts.{word}") is not { } translated)
        {
            return Token.Variable(part);
        }

        var number = part[word.Length..];
        return number.Length == 0
            ? Token.Word(translated)
            : Notation.Join(Token.Word(translated), Token.Comma, Token.Number(number));
    }

    /// <summary>A Latin letter, or a Greek one by its name. Greek capitals stand upright.</summary>
    private static Token Letter(string name)
    {
        if (name.Length <= 1)
        {
            return Token.Variable(name);
        }

        var kind = char.IsUpper(name[0]) ? TokenKind.Word : TokenKind.Variable;
        var tex = name == "eps" ? @"\varepsilon " : $@"\{name} ";
        return new(kind, Greek[name], tex);
    }

    /// <summary>Av/s, At/s or Av+t/s, by the subscript "v", "t" or "vt".</summary>
    private static Notation AreaPerSpacing(string subscript, bool isBracketed)
    {
        Notation lower =
            subscript == "vt" ? Notation.Join(Letter("v"), Token.Positive, Letter("t")) : Letter(subscript);
        var area = new Scripted(Letter("A"), lower, null);
        var ratio = Notation.Join(area, Token.Slash, Letter("s"));
        return isBracketed ? new Fenced(Fence.Round, ratio) : ratio;
    }

    /// <summary>An area per spacing, or a letter that may follow a factor such as phi; and then the rest.</summary>
    [GeneratedRegex(
        "^(?:A(?<per>vt|v|t)_s(?=_|$)"
            + "|(?<factor>(?:phi|Sigma)(?=[A-Z]))?"
            + "(?<head>alpha|beta|gamma|delta|Delta|eps|kappa|lambda|mu(?=$|_)|sigma|theta|omega|phi|psi|rho|tau|xi|.))"
            + "(?<rest>.*)$"
    )]
    private static partial Regex Name();
}
