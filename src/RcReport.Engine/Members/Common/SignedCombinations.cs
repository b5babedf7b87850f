using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Members.Common;

/// <summary>Writes combinations out in full: wind and earthquake act both ways, and a live load may be absent.</summary>
internal static class SignedCombinations
{
    /// <summary>Each distinct set of signed factors once.</summary>
    public static IEnumerable<Combination> Of(IEnumerable<Combination> combinations) =>
        combinations.SelectMany(Variants).DistinctBy(factors => string.Join(' ', factors.Terms.Order()));

    private static IEnumerable<Combination> Variants(Combination combination)
    {
        IEnumerable<(LoadCase Case, double Factor)[]> variants =
        [
            [],
        ];
        foreach (var term in combination.Terms)
        {
            variants = variants
                .SelectMany(terms => Choices(term).Select(choice => terms.Concat(choice).ToArray()))
                .ToList();
        }

        return variants.Where(terms => terms.Length > 0).Select(terms => new Combination(terms));
    }

    private static (LoadCase Case, double Factor)[][] Choices((LoadCase Case, double Factor) term)
    {
        if (term.Case == LoadCase.D)
        {
            return
            [
                [term],
            ];
        }

        return Combination.IsReversible(term.Case)
            ?
            [
                [term],
                [(term.Case, -term.Factor)],
            ]
            :
            [
                [term],
                [],
            ];
    }

    /// <summary>What a sheet calls one of them, such as 1.2D + L − E.</summary>
    public static Message NameOf(Combination factors)
    {
        var gravity = new Combination([.. factors.Terms.Where(term => !Combination.IsReversible(term.Case))]);
        var name = new Message("captions.text", gravity);
        foreach (var (loadCase, factor) in factors.Terms.Where(term => Combination.IsReversible(term.Case)))
        {
            name = new(
                factor > 0 ? "captions.plus_case" : "captions.minus_case",
                name,
                Math.Abs(factor),
                loadCase.ToString()
            );
        }

        return name;
    }
}
