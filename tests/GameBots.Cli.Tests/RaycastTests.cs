using System.Text.Json;

namespace GameBots.Cli.Tests;

public sealed class RaycastTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string _floor;

    public RaycastTests()
    {
        _floor = _folder.Write("Floor.obj", "v -500 0 -500\nv 500 0 -500\nv 0 0 500\nf 1 2 3\n");
        _folder.Write("Floor.scale", "1");
        _folder.Write("Floor.centre", "0 0 0");
    }

    [Fact]
    public async Task A_file_of_rays_gives_a_distance_or_null_for_each()
    {
        string rays = _folder.Write("rays.csv", "name,sx,sy,sz,gx,gy,gz\ndown,0,0,64,0,0,-64\nup,0,0,64,0,0,99\nnone,1,1,1,1,1,1\n");
        var result = await Tool.JsonAsync("raycast", _floor, "--rays", rays, "--repeat", "3");

        Assert.Equal([64, null, null], result.GetProperty("distances").Deserialize<float?[]>());
        Assert.Equal([0, 0, 1], result.GetProperty("normals")[0].Deserialize<float[]>());
        Assert.True(result.GetProperty("nanosecondsPerRay").GetDouble() > 0 && result.GetProperty("buildMilliseconds").GetDouble() > 0);
    }

    [Fact]
    public async Task One_ray_is_shown_with_its_point_and_normal() =>
        Assert.Matches(@"32\.00\W+10,-5,0\W+0,0,-1", (await Tool.RunAsync("raycast", _floor, "--from", "10,-5,-32", "--to", "10,-5,32")).Output);

    [Fact]
    public async Task Wrong_usage_and_a_map_without_geometry_are_explained()
    {
        string mesh = _folder.Write("Bare.navmesh", "v 0 0 0\nv 0 9 0\nv 9 0 0\np 0 1 2\n");

        (await Tool.RunAsync("raycast", _floor, "--from", "0,0,0")).AssertRefused(2, "--to");
        (await Tool.RunAsync("raycast", _floor, "--from", "0,0,0", "--rays", "rays.csv")).AssertRefused(2, "together");
        (await Tool.RunAsync("raycast", mesh, "--from", "0,0,0", "--to", "1,1,1")).AssertRefused(1, "no geometry");
    }

    public void Dispose() => _folder.Dispose();
}
