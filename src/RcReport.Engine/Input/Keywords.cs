using System.Globalization;

namespace RcReport.Engine.Input;

/// <summary>Reads the fixed words of the project file, and finds the word that a wrong one was meant to be.</summary>
internal static class Keywords
{
    private const int LongestCompared = 40;

    public static bool Flag(Node node) => Choose(node, ("true", true), ("false", false));

    public static T Choose<T>(Node node, params (string Word, T Meaning)[] choices)
    {
        foreach (var (word, meaning) in choices)
        {
            if (word.Equals(node.Text, StringComparison.OrdinalIgnoreCase))
            {
                return meaning;
            }
        }

        var words = Array.ConvertAll(choices, choice => choice.Word);
        throw node.Error("errors.unknown_word", node.Text, Nearest(node.Text, words), string.Join(", ", words));
    }

    /// <summary>A member of an enumeration, by its name in lower case.</summary>
    public static T Choose<T>(Node node)
        where T : struct, Enum =>
        Choose(node, [.. Enum.GetValues<T>().Select(value => (value.ToString().ToLowerInvariant(), value))]);

    /// <summary>A member of an enumeration whose names are abbreviations.</summary>
    public static T Abbreviation<T>(Node node)
        where T : struct, Enum => Choose(node, [.. Enum.GetValues<T>().Select(value => (value.ToString(), value))]);

    /// <summary>A span's or a support's number, as an index from 0.</summary>
    public static int Index(Node node, int count) =>
        int.TryParse(node.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        && number >= 1
        && number <= count
            ? number - 1
            : throw node.Error("errors.index", node.Text, count);

    public static string Nearest(string word, IEnumerable<string> candidates) =>
        candidates.MinBy(candidate => Distance(word, candidate))!;

    public static bool IsClose(string word, string candidate) =>
        Distance(word, candidate) <= Math.Max(1, candidate.Length / 3);

    /// <summary>Edit distance, a swap of neighbours counting as one.</summary>
    private static int Distance(string word, string candidate)
    {
        var (a, b) = (word[..Math.Min(word.Length, LongestCompared)].ToUpperInvariant(), candidate.ToUpperInvariant());
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
