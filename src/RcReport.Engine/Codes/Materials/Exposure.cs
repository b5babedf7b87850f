namespace RcReport.Engine.Codes.Materials;

internal enum Exposure
{
    Interior,
    Weather,
    Soil,
}
