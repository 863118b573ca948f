! Stokes drag and lubrication in a dense packing with overlaps, as a particle code adds them up.
!
!     gfortran -O2 generated/twosphere_lubrication.f90 examples/pair_forces.f90
program pair_forces
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use twosphere_lubrication
  implicit none

  integer, parameter :: side = 6, n = side**3
  real(dp), parameter :: pi = acos(-1.0_dp), viscosity = 1, min_gap = 1e-3_dp
  ! In reduced radii. This suits a code that has Stokes drag and no other far field.
  real(dp), parameter :: cutoff = 3
  real(dp) :: radius(n), centre(3, n), velocity(3, n), spin(3, n)
  real(dp) :: force(3, n), torque(3, n), stress(3, 3), moment(3, n), stokes(n)
  integer :: p, overlaps

  do p = 0, n - 1
    radius(p + 1) = 0.9_dp + 0.15_dp * sin(5.0_dp * p)
    centre(:, p + 1) = 2 * mod(p / [1, side, side**2], side) + 0.1_dp * sin([1, 2, 3] * real(p, dp))
    velocity(:, p + 1) = sin([4, 5, 6] * real(p, dp))
    spin(:, p + 1) = sin([7, 8, 9] * real(p, dp))
  end do

  call lubricate()
  moment = cshift(centre, 1) * cshift(force, 2) - cshift(centre, 2) * cshift(force, 1)
  print *, "overlaps:", overlaps
  print *, "power:", sum(force * velocity + torque * spin)
  print *, "net force:", norm2(sum(force, 2))
  print *, "net torque:", norm2(sum(torque + moment, 2))
  print *, "shear stress:", stress(1, 2)

  ! The pair forces hold no drag, so each sphere adds its own, once.
  velocity = spread([1, 0, 0], 2, n)
  spin = 0
  call lubricate()
  stokes = 6 * pi * viscosity * radius
  print *, "drag in a common motion, over Stokes:", sum(stokes * velocity(1, :) - force(1, :)) / sum(stokes)

contains

  ! Sets force, torque, stress and overlaps.
  subroutine lubricate()
    real(dp), parameter :: volume = 8 * n
    real(dp) :: r(3), out(3, 3), share(3, 3), reach
    type(twosphere_lubrication_film) :: film
    integer :: i, j, status
    force = 0
    torque = 0
    stress = 0
    overlaps = 0
    ! Pairs beyond the cut-off give zero. A real code skips them with a neighbour list.
    do i = 1, n - 1
      do j = i + 1, n
        r = centre(:, j) - centre(:, i)
        reach = cutoff * radius(i) * radius(j) / (radius(i) + radius(j))
        call twosphere_lubrication_film_init(film, r, radius(i), radius(j), viscosity, min_gap, reach, &
          twosphere_lubrication_rotne_prager, status)
        if (status == 0) call twosphere_lubrication_film_forces(film, &
          velocity(:, i), spin(:, i), velocity(:, j), spin(:, j), out, status)
        if (status == 0) call twosphere_lubrication_film_stress(film, &
          velocity(:, i), spin(:, i), velocity(:, j), spin(:, j), share, status)
        if (status /= 0) then
          print *, "pair", i, j, twosphere_lubrication_message(status)
          error stop 1
        end if
        force(:, i) = force(:, i) + out(:, 1)
        force(:, j) = force(:, j) - out(:, 1)
        torque(:, i) = torque(:, i) + out(:, 2)
        torque(:, j) = torque(:, j) + out(:, 3)
        stress = stress + share / volume
        if (norm2(r) < radius(i) + radius(j)) overlaps = overlaps + 1
      end do
    end do
  end subroutine
end program
