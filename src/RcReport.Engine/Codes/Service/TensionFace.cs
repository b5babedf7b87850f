namespace RcReport.Engine.Codes.Service;

/// <summary>The outer layer of tension bars, as crack control sees it.</summary>
/// <param name="Fy">The bars' yield strength.</param>
/// <param name="Spacing">Records and returns the bars' centre-to-centre spacing.</param>
/// <param name="ClearCover">Records and returns cc, from the tension face to the bar's surface.</param>
/// <param name="CentreCover">dc, from the tension face to the bar's centre.</param>
/// <param name="AreaPerBar">Records and returns the concrete in tension round each bar.</param>
internal sealed record TensionFace(
    Expr Fy,
    Func<Expr> Spacing,
    Func<Expr> ClearCover,
    Expr CentreCover,
    Func<Expr> AreaPerBar
);
