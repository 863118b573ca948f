! Stokes drag and lubrication in a dense packing with overlaps, as a particle code adds them up.
!
!     gfortran -O2 generated/twosphere_lubrication.f90 examples/pair_forces.f90
program pair_forces
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use twosphere_lubrication
  implicit none

  integer, parameter :: side = 6, n = side**3, listed = n * (n - 1) / 2
  ! The gaps are in reduced radii. This cut-off suits a code that has Stokes drag alone.
  real(dp), parameter :: pi = acos(-1.0_dp), viscosity = 1, min_gap = 1e-3_dp, cutoff = 3
  real(dp) :: radius(n), centre(3, n), velocity(3, n), spin(3, n)
  real(dp) :: force(3, n), torque(3, n), stress(3, 3), moment(3, n), stokes(n)
  integer :: pairs(2, listed), p, q

  do p = 0, n - 1
    radius(p + 1) = 0.9_dp + 0.15_dp * sin(5.0_dp * p)
    centre(:, p + 1) = 2 * mod(p / [1, side, side**2], side) + 0.1_dp * sin([1, 2, 3] * real(p, dp))
    velocity(:, p + 1) = sin([4, 5, 6] * real(p, dp))
    spin(:, p + 1) = sin([7, 8, 9] * real(p, dp))
  end do
  ! Every pair is listed here. A real code takes them from its neighbour list.
  pairs = reshape([((p, q, q = p + 1, n), p = 1, n)], [2, listed])

  call lubricate()
  moment = cshift(centre, 1) * cshift(force, 2) - cshift(centre, 2) * cshift(force, 1)
  print *, "power:", sum(force * velocity + torque * spin)
  print *, "net force:", norm2(sum(force, 2))
  print *, "net torque:", norm2(sum(torque + moment, 2))
  print *, "shear stress:", stress(1, 2) / (8 * n)

  ! The pair forces hold no drag, so each sphere adds its own, once.
  velocity = spread([1, 0, 0], 2, n)
  spin = 0
  call lubricate()
  stokes = 6 * pi * viscosity * radius
  print *, "drag in a common motion, over Stokes:", sum(stokes * velocity(1, :) - force(1, :)) / sum(stokes)

contains

  ! Sets force, torque and stress.
  subroutine lubricate()
    type(twosphere_lubrication_law) :: law
    integer :: status, bad
    force = 0
    torque = 0
    stress = 0
    bad = 0
    call twosphere_lubrication_law_init(law, viscosity, min_gap, cutoff, twosphere_lubrication_rotne_prager, status)
    if (status == 0) call twosphere_lubrication_add_list(law, pairs, &
      centre(:, pairs(2, :)) - centre(:, pairs(1, :)), radius, velocity, spin, force, torque, status, stress, bad)
    if (status /= 0) print *, "pair", bad, twosphere_lubrication_message(status)
    if (status /= 0) error stop 1
  end subroutine
end program
