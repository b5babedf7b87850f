using System.Globalization;

namespace RcReport.Engine.Input;

/// <summary>Reads the fixed words of the project file, and finds the word that a wrong one was meant to be.</summary>
internal static class Keywords
{
    private const int LongestCompared = 40;

    /// <summary>A word is close to another if at most one letter in this many is wrong.</summary>
    private const int LettersPerSlip = 3;

    /// <summary>The choice that a node names, in any letter case.</summary>
    public static T Choose<T>(Node node, IReadOnlyList<T> choices, Func<T, string> wordFor) =>
        choices[IndexAmong(node, [.. choices.Select(wordFor)])];

    /// <summary>Which of some words a node is, in any letter case.</summary>
    public static int IndexAmong(Node node, string[] words)
    {
        var index = Array.FindIndex(words, word => word.Equals(node.Text, StringComparison.OrdinalIgnoreCase));
        if (index < 0)
        {
            throw node.Error("errors.unknown_word", node.Text, Nearest(node.Text, words), string.Join(", ", words));
        }

        return index;
    }

    /// <summary>A number counted from 1, such as a span's, as an index from 0.</summary>
    public static int Index(Node node, int count)
    {
        var isWhole = int.TryParse(node.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        if (!isWhole || number < 1 || number > count)
        {
            throw node.Error("errors.index", node.Text, count);
        }

        return number - 1;
    }

    /// <summary>The candidate that takes the fewest edits to reach.</summary>
    public static string Nearest(string word, IEnumerable<string> candidates) =>
        candidates.MinBy(candidate => Distance(word, candidate))!;

    /// <summary>The word may be a slip of the finger for the candidate.</summary>
    public static bool IsClose(string word, string candidate) =>
        Distance(word, candidate) <= Math.Max(1, candidate.Length / LettersPerSlip);

    /// <summary>Edit distance, a swap of neighbours counting as one.</summary>
    private static int Distance(string word, string candidate)
    {
        var typed = word[..Math.Min(word.Length, LongestCompared)].ToUpperInvariant();
        var wanted = candidate.ToUpperInvariant();

        // The edits that turn the first i letters typed into the first j letters wanted.
        var cost = new int[typed.Length + 1, wanted.Length + 1];
        for (var i = 0; i <= typed.Length; i++)
        {
            for (var j = 0; j <= wanted.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var byAddingOrDropping = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                var byReplacing = cost[i - 1, j - 1] + (typed[i - 1] == wanted[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(byAddingOrDropping, byReplacing);

                var isSwapped = i > 1 && j > 1 && typed[i - 1] == wanted[j - 2] && typed[i - 2] == wanted[j - 1];
                if (isSwapped)
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[typed.Length, wanted.Length];
    }
}
