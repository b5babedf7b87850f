namespace RcReport.Tests.Audit;

/// <summary>Whether the list adds up: counts, cut lengths, stock and mass.</summary>
internal sealed class ListRules(BeamLine line, Findings findings)
{
    private const double StockLength = 12_000;
    private const double SteelDensity = 7850e-9;

    public void Audit(BarList list)
    {
        foreach (var row in list.Rows)
        {
            var mass = row.Count * row.Length * row.BarArea * SteelDensity;
            findings.Require("list.mass", row.From, Math.Abs(row.Mass - mass) <= (0.01 * mass) + 0.06, row);
            findings.Require("list.extent", row.From, row.To > row.From && row.Count > 0, row);
            if (row.Face == Face.Stirrup)
            {
                AuditRun(row);
            }
            else
            {
                AuditBars(row);
            }
        }

        foreach (var span in line.Spans)
        {
            var runs = list.Rows.Where(row => row.Face == Face.Stirrup && row.Overlaps(span.LeftFace, span.RightFace));
            AuditRuns(span, [.. runs.OrderBy(run => run.From)], list);
        }
    }

    private void AuditBars(Row row)
    {
        findings.Require("list.count", row.From, row.Count == row.Across.Length, row);
        findings.Require("list.stock", row.From, row.Length <= StockLength, row);
        var least = row.To - row.From + HookLength(row.LeftEnd, row.Db) + HookLength(row.RightEnd, row.Db);
        findings.Require("list.length", row.From, row.Length >= least - 1, row);
    }

    /// <summary>Table 25.3.1: what a hook adds, along the bar's centre line, on a bend of 6db.</summary>
    private static double HookLength(BarEnd end, double db) =>
        end switch
        {
            BarEnd.Hook90 => 13.4 * db,
            BarEnd.Hook180 => (6.9 * db) + Math.Max(4 * db, 60),
            _ => 0,
        };

    private void AuditRun(Row run)
    {
        findings.Require("list.count", run.From, run.Legs == run.Across.Length, run);
        var height = line.Spans[0].Shape.H - (2 * line.Basis.Cover) - run.Db;
        var least = (2 * (run.Across[^1] - run.Across[0])) + (run.Legs * height);
        findings.AtMost("list.length", run.From, least, run.Length, run);
    }

    /// <summary>Stirrups come within 100 mm of a free end, or as near as bars of both faces do, but within 200 mm.</summary>
    private static double FromTip(double tip, BarList list)
    {
        double Gap(Row row) => Math.Min(Math.Abs(row.From - tip), Math.Abs(row.To - tip));
        double Nearest(Face face) => list.Rows.Where(row => row.Face == face).Select(Gap).DefaultIfEmpty(0).Min();

        return Math.Clamp(FlexureRules.Faces.Max(Nearest), 100, 200);
    }

    /// <summary>The runs meet end to end, and hold enough stirrups to keep their spacings from 50 mm off each face.</summary>
    private void AuditRuns(Span span, List<Row> runs, BarList list)
    {
        if (runs.Count == 0)
        {
            return;
        }

        var first = span.LeftFace + (span.Left.Restraint == Restraint.Free ? FromTip(span.LeftFace, list) : 50);
        var last = span.RightFace - (span.Right.Restraint == Restraint.Free ? FromTip(span.RightFace, list) : 50);
        findings.Require("list.runs_meet", first, runs[0].From <= first + 1, runs[0]);
        findings.Require("list.runs_meet", last, runs[^1].To >= last - 1, runs[^1]);
        for (var i = 1; i < runs.Count; i++)
        {
            findings.Require("list.runs_meet", runs[i].From, Math.Abs(runs[i].From - runs[i - 1].To) <= 1, runs[i]);
        }

        var gaps = runs.Sum(run => (Math.Min(run.To, last) - Math.Max(run.From, first)) / run.Spacing);
        findings.AtMost("list.stirrup_count", first, gaps + 1, runs.Sum(run => run.Count));
    }
}
