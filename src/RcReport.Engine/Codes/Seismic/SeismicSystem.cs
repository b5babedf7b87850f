namespace RcReport.Engine.Codes.Seismic;

internal enum SeismicSystem
{
    SRPMB,
    SRPMM,
    SRPMK,
}
