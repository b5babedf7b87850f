namespace RcReport.Benchmarks;

/// <summary>The projects that are timed.</summary>
internal static class Jobs
{
    private const string Head = "format: 1\ncode: SNI 2847:2019\ndefaults: { concrete: 30, steel: 420 }\n";

    public static string Waffle => Head + """
        floors:
          - id: W
            type: waffle
            size: [20 m, 20 m]
            edges: fixed
            rib: { width: 200, depth: 650, spacing: 500 }
            topping: 70
            loads: [{ case: D, area: 1.2 kN/m2 }, { case: L, area: 2.4 kN/m2 }]
        """;

    public static string Frame => Head + $$"""
        frames:
          - id: P
            grid: { x: [{{Repeat("6 m", 8)}}], y: [{{Repeat("5 m", 8)}}] }
            storeys: [{{Repeat("3.6 m", 10)}}]
            base: fixed
            columns: 700x700
            beams: 350x600
            slab: 130
            loads:
              - { case: D, area: 1.5 kN/m2 }
              - { case: L, area: 2.4 kN/m2 }
              - { case: E, force: 600 kN, direction: x }
              - { case: E, force: 600 kN, direction: y }
        """;

    private static string Repeat(string item, int count) => string.Join(", ", Enumerable.Repeat(item, count));
}
