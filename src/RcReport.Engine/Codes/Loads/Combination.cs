namespace RcReport.Engine.Codes.Loads;

internal enum LoadCase
{
    D,
    L,
    Lr,
    R,
    W,
    E,
}

/// <summary>Factors on load cases. Wind and earthquake always act with both signs.</summary>
internal sealed record Combination(params (LoadCase Case, double Factor)[] Terms)
{
    public double this[LoadCase loadCase]
    {
        get
        {
            var factor = 0.0;
            foreach (var term in Terms)
            {
                factor += term.Case == loadCase ? term.Factor : 0;
            }

            return factor;
        }
    }

    public static bool IsReversible(LoadCase loadCase) => loadCase is LoadCase.W or LoadCase.E;
}
