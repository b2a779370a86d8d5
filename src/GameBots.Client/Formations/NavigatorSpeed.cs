namespace GameBots.Formations;

internal static class NavigatorSpeed
{
    extension(Navigator navigator)
    {
        public float TopSpeed => navigator.Pilot is null ? 0 : Body.RunSpeed;
    }
}
