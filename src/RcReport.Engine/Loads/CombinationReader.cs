using System.Globalization;
using System.Text.RegularExpressions;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;

namespace RcReport.Engine.Loads;

/// <summary>Reads a load combination as an engineer writes it.</summary>
internal static partial class CombinationReader
{
    /// <summary>`1.2D + 1.6L`.</summary>
    public static Combination Read(Node node)
    {
        var terms = CombinationPattern().Match(node.Text);
        if (!terms.Success)
        {
            throw node.Error("errors.combination", node.Text);
        }

        var combination = new Combination([
            .. terms
                .Groups["case"]
                .Captures.Zip(terms.Groups["factor"].Captures, (name, factor) =>
                    (
                        Enum.Parse<LoadCase>(name.Value, ignoreCase: true),
                        factor.Length == 0
                            ? 1
                            : double.Parse(factor.Value.Replace(',', '.'), CultureInfo.InvariantCulture)
                    )
                ),
        ]);
        return
            combination.Terms.DistinctBy(term => term.Case).Count() == combination.Terms.Length
            && combination.Terms.All(term => term.Factor is > 0 and <= 5)
            ? combination
            : throw node.Error("errors.combination", node.Text);
    }

    [GeneratedRegex(
        @"^(?:(?:^|\s*[+±]\s*)(?<factor>[0-9]{1,3}(?:[.,][0-9]{1,6})?|)\s*\*?\s*(?<case>Lr|[DLRWE]))+$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex CombinationPattern();
}
