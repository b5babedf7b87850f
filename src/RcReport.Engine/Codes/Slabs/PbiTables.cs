using System.Globalization;

namespace RcReport.Engine.Codes.Slabs;

/// <summary>The four coefficients X of M = 0.001·q·lx²·X, where lx is the short span and x its direction.</summary>
internal sealed record PbiCoefficients(double Mlx, double Mly, double Mtx, double Mty);

/// <summary>
/// The moments of a panel on four supports under a uniform load, from PBI 1971, 13.3. A row runs over
/// ly/lx = 1.0, 1.1 … 2.5, and its last value holds above 2.5. Four misprints of the copies in circulation are mended.
/// </summary>
internal static class PbiTables
{
    private const double LastRatio = 2.5;
    private const double RatioStep = 0.1;

    /// <summary>By the number of fixed long edges, and then of fixed short edges.</summary>
    private static readonly string[] Cases = ["AFD", "GCH", "EIB"];

    /// <summary>Table 13.3.1, for edges that are fully fixed: Mlx, Mly, Mtx and Mty.</summary>
    private static readonly Dictionary<char, string[]> Fixed = new()
    {
        ['A'] =
        [
            "44 52 59 66 73 78 84 88 93 97 100 103 106 108 110 112 125",
            "44 45 45 44 44 43 41 40 39 38 37 36 35 34 32 32 25",
            "",
            "",
        ],
        ['B'] =
        [
            "21 25 28 31 34 36 37 38 40 40 41 41 41 42 42 42 42",
            "21 21 20 19 18 17 16 14 13 12 12 11 11 11 10 10 8",
            "52 59 64 69 73 76 79 81 82 83 83 83 83 83 83 83 83",
            "52 54 56 57 57 57 57 57 57 57 57 57 57 57 57 57 57",
        ],
        ['C'] =
        [
            "28 33 38 42 45 48 51 53 55 57 58 59 59 60 61 61 63",
            "28 28 28 27 26 25 23 23 22 21 19 18 17 17 16 16 13",
            "68 77 85 92 98 103 107 111 113 116 118 119 120 121 122 122 125",
            "68 72 74 76 77 77 78 78 78 78 79 79 79 79 79 79 79",
        ],
        ['D'] =
        [
            "22 28 34 42 49 55 62 68 74 80 85 89 93 97 100 103 125",
            "32 35 37 39 40 41 41 41 41 40 39 38 37 36 35 35 25",
            "",
            "70 79 87 94 100 105 109 112 115 117 119 120 121 122 123 123 125",
        ],
        ['E'] =
        [
            "32 34 36 38 39 40 41 41 42 42 42 42 42 42 42 42 42",
            "22 20 18 17 15 14 13 12 11 10 10 10 9 9 9 9 8",
            "70 74 77 79 81 82 83 84 84 84 84 84 83 83 83 83 83",
            "",
        ],
        ['F'] =
        [
            "31 38 45 53 60 66 72 78 83 88 92 96 99 102 105 108 125",
            "37 39 41 41 42 42 41 41 40 39 38 37 36 35 34 33 25",
            "",
            "84 92 99 104 109 112 115 117 119 121 122 122 123 123 124 124 125",
        ],
        ['G'] =
        [
            "37 41 45 48 51 53 55 56 58 59 60 60 60 61 61 62 63",
            "31 30 28 27 25 24 22 21 20 19 18 17 17 16 16 15 13",
            "84 92 98 103 108 111 114 117 119 120 121 122 122 123 123 124 125",
            "",
        ],
        ['H'] =
        [
            "21 26 31 36 40 43 46 49 51 53 55 56 57 58 59 60 63",
            "26 27 28 28 27 26 25 23 22 21 21 20 20 19 19 18 13",
            "55 65 74 82 89 94 99 103 106 110 114 116 117 118 119 120 125",
            "60 65 69 72 74 76 77 78 78 78 78 78 78 78 78 79 79",
        ],
        ['I'] =
        [
            "26 29 32 35 36 38 39 40 40 41 41 42 42 42 42 42 42",
            "21 20 19 18 17 15 14 13 12 12 11 11 10 10 10 10 8",
            "60 66 71 74 77 79 80 82 83 83 83 83 83 83 83 83 83",
            "55 57 57 57 58 57 57 57 57 57 57 57 57 57 57 57 57",
        ],
    };

    /// <summary>Table 13.3.2, for edges that are elastically fixed: Mlx and Mly, which the fixed edges take too.</summary>
    private static readonly Dictionary<char, string[]> Elastic = new()
    {
        ['B'] =
        [
            "36 42 46 50 53 56 58 59 60 61 62 62 62 63 63 63 63",
            "36 37 38 38 38 37 36 36 35 35 35 34 34 34 34 34 13",
        ],
        ['C'] =
        [
            "48 55 61 67 71 76 79 82 84 86 88 89 90 91 92 92 94",
            "48 50 51 51 51 51 51 50 50 49 49 49 48 48 47 47 19",
        ],
        ['D'] =
        [
            "22 28 34 41 48 55 62 68 74 80 85 89 93 97 100 103 125",
            "51 57 62 67 70 73 75 77 78 79 79 79 79 79 79 79 25",
        ],
        ['E'] =
        [
            "51 54 57 59 60 61 62 62 63 63 63 63 63 63 63 63 63",
            "22 20 18 17 15 14 13 12 11 10 10 10 9 9 9 9 13",
        ],
        ['F'] =
        [
            "31 38 45 53 59 66 72 78 83 88 92 96 99 102 105 108 125",
            "60 65 69 73 75 77 78 79 79 80 80 80 79 79 79 79 25",
        ],
        ['G'] =
        [
            "60 66 71 76 79 82 85 87 88 89 90 91 91 92 92 93 94",
            "31 30 28 27 25 24 22 21 20 19 18 17 17 16 16 15 12",
        ],
        ['H'] =
        [
            "38 46 53 59 65 69 73 77 80 83 85 86 87 88 89 90 94",
            "43 46 48 50 51 51 51 51 50 50 50 49 49 48 48 48 19",
        ],
        ['I'] =
        [
            "43 48 51 55 57 58 60 61 62 62 62 63 63 63 63 63 63",
            "38 39 38 38 37 36 36 35 35 34 34 34 33 33 33 33 13",
        ],
    };

    public static Source Method { get; } = new(SourceKind.Method, "PBI 1971");

    /// <summary>Interpolated between the columns. An edge that is not fixed has no moment.</summary>
    /// <param name="ratio">ly/lx, at least 1.</param>
    /// <param name="longEdges">How many of the long edges are fixed.</param>
    /// <param name="shortEdges">How many of the short edges are fixed.</param>
    /// <param name="isElastic">Takes the table for elastically fixed edges.</param>
    public static PbiCoefficients For(double ratio, int longEdges, int shortEdges, bool isElastic)
    {
        var name = Cases[longEdges][shortEdges];
        if (!isElastic || !Elastic.TryGetValue(name, out var rows))
        {
            var values = Array.ConvertAll(Fixed[name], row => Read(row, ratio));
            return new(values[0], values[1], values[2], values[3]);
        }

        var mlx = Read(rows[0], ratio);
        var mly = Read(rows[1], ratio);
        var mty = ratio > LastRatio ? ShortEdgeOfLongPanel(longEdges) : mly;
        return new(mlx, mly, longEdges > 0 ? mlx : 0, shortEdges > 0 ? mty : 0);
    }

    /// <summary>Table 13.3.2: above 2.5, Mty has values of its own.</summary>
    private static double ShortEdgeOfLongPanel(int longEdges) =>
        longEdges switch
        {
            0 => 75,
            1 => 56,
            _ => 38,
        };

    private static double Read(string row, double ratio)
    {
        if (row.Length == 0)
        {
            return 0;
        }

        var values = Array.ConvertAll(row.Split(' '), number => double.Parse(number, CultureInfo.InvariantCulture));
        if (ratio > LastRatio)
        {
            return values[^1];
        }

        var position = Math.Round((ratio - 1) / RatioStep, 9);
        var column = (int)position;
        return double.Lerp(values[column], values[column + 1], position - column);
    }
}
