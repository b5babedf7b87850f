using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings.Design;

/// <summary>A footing with nothing left open, checked on a draft.</summary>
internal sealed record FootingTrial(CheckedFooting Checked, List<Check> Failures)
{
    public Footing Footing => Checked.Prepared.Footing;

    /// <summary>How far it is from passing; 0 where design could do no more for it.</summary>
    public double Shortfall => Failures.Sum(check => 1 + Math.Log(Math.Max(check.Ratio, 1)));

    /// <summary>Keeps the failures that design might mend.</summary>
    public static FootingTrial Of(Footing built, Footing asked, FootingLoads loads)
    {
        var book = new Worksheet(isDraft: true) { Accepted = asked.Basis.Accepted };
        var result = CheckedFooting.Record(
            new PreparedFooting(book, built, asked, loads),
            FootingSorts.Of(built.Ground)
        );
        return new(result, book.Checks.FindAll(check => check.Fails && check.Cure is not null));
    }

    public bool Needs(FootingRemedy remedy) => Failures.Exists(check => remedy.Equals(check.Cure));
}
