% The diffusion of a bead of radius 0.5 um in water, near a wall.
% Put twosphere_wall.m on the path first.
a = 0.5e-6;
D0 = 4.1e-21 / (6 * pi * 1e-3 * a);  % kT over Stokes drag
height = a * (1 + logspace(-3, 1, 200));
factors = twosphere_wall.mobility_scalars(height / a - 1);

plot(1e6 * height, 1e12 * D0 * [factors.parallel; factors.normal]);
xlabel('height of the centre (um)');
ylabel('diffusion coefficient (um^2/s)');
legend('along the wall', 'across it', 'Location', 'southeast');
